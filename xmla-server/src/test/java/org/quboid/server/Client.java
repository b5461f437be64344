package org.quboid.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.olap4j.OlapDataSource;

/** A server on a free port of the loopback, and a plain client of it. */
final class Client implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final QuboidServer server;

  Client(OlapDataSource source) throws IOException {
    this(source, QuboidServer.Options.defaults());
  }

  Client(OlapDataSource source, QuboidServer.Options options) throws IOException {
    server = QuboidServer.start(source, "127.0.0.1", 0, options);
  }

  static String withHeader(String request, String name, String session) {
    return request.replace(
        "<s:Body>",
        "<s:Header><%s xmlns='urn:schemas-microsoft-com:xml-analysis' SessionId='%s'/></s:Header><s:Body>"
            .formatted(name, session));
  }

  /** Sends any bytes with headers, given as names and values in turn. */
  HttpResponse<byte[]> exchange(String method, byte[] body, String... headers) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(server.uri().resolve("/xmla"))
            .headers(headers)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  /** Begins a session, and returns its id. */
  String begin(String properties) throws Exception {
    return post(withHeader(executeRequest("", properties), "BeginSession", ""))
        .one("//Header/Session/@SessionId");
  }

  static String envelope(String body) {
    return "<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/'><s:Body>"
        + body
        + "</s:Body></s:Envelope>";
  }

  static String executeRequest(String statement, String properties) {
    return call(
        "Execute",
        "<Command><Statement><![CDATA["
            + statement.replace("]]>", "]]]]><![CDATA[>")
            + "]]></Statement></Command>",
        properties);
  }

  static String tag(String name, String text) {
    return "<%s>%s</%1$s>"
        .formatted(name, text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  static String call(String method, String arguments, String properties) {
    return envelope(
        "<%s xmlns='urn:schemas-microsoft-com:xml-analysis'>%s<Properties><PropertyList>%s</PropertyList></Properties></%1$s>"
            .formatted(method, arguments, properties));
  }

  Reply discover(String type, String restrictions, String properties) throws Exception {
    String list =
        "<Restrictions><RestrictionList>" + restrictions + "</RestrictionList></Restrictions>";
    return post(call("Discover", tag("RequestType", type) + list, properties));
  }

  Reply discover(String type, String restrictions) throws Exception {
    return discover(type, restrictions, "");
  }

  Reply execute(String statement, String properties) throws Exception {
    return post(executeRequest(statement, properties));
  }

  Reply execute(String statement) throws Exception {
    return execute(statement, "");
  }

  Reply post(String body) throws Exception {
    return post(body.getBytes(UTF_8));
  }

  Reply post(byte[] body) throws Exception {
    HttpResponse<String> response = send("POST", "/xmla", body);
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .isEqualToIgnoringCase("text/xml; charset=utf-8");
    return new Reply(response.body());
  }

  HttpResponse<String> send(String method, String path, byte[] body, String... headers)
      throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(server.uri().resolve(path));
    return HTTP.send(
        (headers.length == 0 ? request : request.headers(headers))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    server.close();
  }
}
