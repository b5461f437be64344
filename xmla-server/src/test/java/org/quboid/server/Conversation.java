package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Client.tag;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** One client's requests, with its headers, properties and session. */
final class Conversation {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String VERSION =
      "<Version Sequence='926' xmlns='http://schemas.microsoft.com/analysisservices/2003/engine/2'/>";

  final Map<String, String> headers = new LinkedHashMap<>(Map.of("Content-Type", "text/xml"));
  final Map<String, String> properties = new LinkedHashMap<>();
  final Map<String, String> parameters = new LinkedHashMap<>();
  final KnownMembers members = new KnownMembers(this);

  private final URI address;
  private String soapHeader = "";

  Conversation(URI server) {
    address = server.resolve("/xmla");
  }

  void announceVersion() {
    soapHeader = VERSION;
  }

  void begin() throws Exception {
    soapHeader = header("BeginSession", "") + VERSION;
    String id = empty(execute("")).one("//Header/Session/@SessionId");
    assertThat(id).isNotEmpty();
    soapHeader = header("Session", " SessionId='" + id + "'");
  }

  /** Ends the session, and goes on naming it. */
  void end() throws Exception {
    String session = soapHeader;
    soapHeader = session.replace("<Session", "<EndSession");
    empty(execute(""));
    soapHeader = session;
  }

  static Reply empty(Reply reply) throws Exception {
    assertThat(reply.elements("root")).as(reply.text).hasSize(1);
    assertThat(reply.text).contains("\"urn:schemas-microsoft-com:xml-analysis:empty\"");
    assertThat(reply.all("//root/node()")).isEmpty();
    return reply;
  }

  private static String header(String name, String attributes) {
    return "<%s xmlns='urn:schemas-microsoft-com:xml-analysis' s:mustUnderstand='1'%s/>"
        .formatted(name, attributes);
  }

  /** Takes restrictions as {@code NAME=value}, or as {@code NAME=one|other} for nested values. */
  Reply discover(String type, String... restrictions) throws Exception {
    StringBuilder list = new StringBuilder();
    for (String restriction : restrictions) {
      String[] parts = restriction.split("=", 2);
      list.append(
          parts[1].contains("|")
              ? Stream.of(parts[1].split("\\|", -1))
                  .map(value -> tag("Value", value))
                  .collect(Collectors.joining("", "<" + parts[0] + ">", "</" + parts[0] + ">"))
              : tag(parts[0], parts[1]));
    }
    String arguments =
        "<Restrictions><RestrictionList>" + list + "</RestrictionList></Restrictions>";
    return post(
        Client.call("Discover", tag("RequestType", type) + arguments, properties("Tabular")));
  }

  /** Runs a statement. A cell set is checked as the strictest client reads it. */
  Reply execute(String statement) throws Exception {
    StringBuilder values = new StringBuilder();
    parameters.forEach(
        (name, value) ->
            values.append(
                "<Parameter>" + tag("Name", name) + tag("Value", value) + "</Parameter>"));
    Reply reply =
        post(
            Client.call(
                    "Execute",
                    "<Command>" + tag("Statement", statement) + "</Command>",
                    properties(properties.getOrDefault("Format", "")))
                .replace(
                    "</Execute>",
                    (values.isEmpty() ? "" : "<Parameters>" + values + "</Parameters>")
                        + "</Execute>"));
    if (!reply.elements("OlapInfo").isEmpty()) {
      new StrictCellSet(reply, statement, this).check();
    }
    return reply;
  }

  String cells(String statement) throws Exception {
    return Cells.of(execute(statement));
  }

  /** Runs a statement for a cell set, whatever format the client wants, and checks nothing. */
  Reply select(String statement) throws Exception {
    return post(Client.executeRequest(statement, properties("Multidimensional")));
  }

  boolean isOlap4j() {
    return headers.getOrDefault("User-Agent", "").startsWith("Olap4j");
  }

  private String properties(String format) {
    Map<String, String> all = new LinkedHashMap<>(properties);
    all.computeIfPresent("Format", (name, wanted) -> format);
    StringBuilder list = new StringBuilder();
    all.forEach((name, value) -> list.append(tag(name, value)));
    return list.toString();
  }

  private Reply post(String envelope) throws Exception {
    String body =
        soapHeader.isEmpty()
            ? envelope
            : envelope.replace("<s:Body>", "<s:Header>" + soapHeader + "</s:Header><s:Body>");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address).POST(HttpRequest.BodyPublishers.ofString(body));
    headers.forEach(request::header);
    HttpResponse<InputStream> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    assertThat(response.statusCode()).isEqualTo(200);
    if (headers.containsKey("Origin")) {
      assertThat(response.headers().firstValue("Access-Control-Allow-Origin"))
          .contains(headers.get("Origin"));
    }
    try (InputStream in =
        headers.containsKey("Accept-Encoding")
            ? new GZIPInputStream(response.body())
            : response.body()) {
      return new Reply(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
