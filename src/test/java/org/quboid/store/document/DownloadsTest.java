package org.quboid.store.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.store.document.Samples.blank;
import static org.quboid.store.document.Samples.bzip2;
import static org.quboid.store.document.Samples.configured;
import static org.quboid.store.document.Samples.gzip;
import static org.quboid.store.document.Samples.in;
import static org.quboid.store.document.Samples.objects;
import static org.quboid.store.document.Samples.open;
import static org.quboid.store.document.Samples.subjects;
import static org.quboid.store.document.Samples.zip;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.config.Reading;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.Store;
import org.quboid.testing.MockEndpoint;

class DownloadsTest {
  private static final byte[] TURTLE = in(Reading.Syntax.TURTLE).getBytes(UTF_8);

  @TempDir Path folder;
  private final List<String> methods = new CopyOnWriteArrayList<>();
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @ParameterizedTest
  @EnumSource
  void readsADocumentOfAnyNameAndTypeWithoutPosting(Reading.Syntax syntax) {
    String url = serve("/data", "application/json", in(syntax).getBytes(UTF_8));
    Store store = open(url);
    assertThat(subjects(store)).containsExactly(url + "#a");
    assertThat(store.isLive()).isFalse();
    assertThat(store.warnings()).isEmpty();
    assertThat(methods).containsOnly("GET");
  }

  @Test
  void takesTheBaseFromWhereRedirectsLeadAndNoSecretWithIt() {
    String moved = serve("/new/a.ttl", "text/turtle", TURTLE);
    String url =
        serve(
            "/old.ttl",
            exchange -> {
              exchange.getResponseHeaders().set("Location", "new/a.ttl?key=private");
              exchange.sendResponseHeaders(303, -1);
            });
    assertThat(subjects(open(url)))
        .singleElement()
        .asString()
        .startsWith(moved + "?")
        .doesNotContain("private");
  }

  @Test
  void joinsPackedDocumentsAndFiles() throws IOException {
    String encoded =
        serve(
            "/a.zip",
            exchange -> {
              exchange.getResponseHeaders().set("Content-Encoding", "gzip");
              send(exchange, "application/zip", gzip(zip(Map.of("a.ttl", blank("a")))));
            });
    String packed = serve("/b", "application/octet-stream", bzip2(blank("b")));
    Path file = Files.write(folder.resolve("c.ttl"), blank("c"));
    assertThat(objects(open(encoded, packed, file.toUri())))
        .containsExactlyInAnyOrder("a", "b", "c");
  }

  @Test
  void followsTheServersEncodingUnlessTheBytesBelieIt() {
    String type = "text/turtle; charset=ISO-8859-1";
    assertThat(
            objects(
                open(
                    serve("/a.ttl", type, in(Reading.Syntax.TURTLE).getBytes(ISO_8859_1)),
                    serve("/b.ttl", type, TURTLE))))
        .containsExactly("Köln", "Köln");
  }

  @Test
  void triesACutReplyAgainAndNeverTakesIt() {
    String url =
        serve(
            "/a.ttl",
            exchange -> {
              exchange.sendResponseHeaders(200, TURTLE.length + 10L);
              exchange.getResponseBody().write(TURTLE);
              exchange.getResponseBody().flush();
              throw new IOException("The connection drops.");
            });
    assertThatThrownBy(() -> open(url)).hasMessageContainingAll(url, "broke off");
    assertThat(methods).hasSize(3);
  }

  @Test
  void givesUpOnAServerThatStalls() {
    server.createContext("/a.ttl", exchange -> exchange.sendResponseHeaders(200, 10));
    assertThatThrownBy(
            () ->
                configured(
                    folder, "sources: {url: '" + url("/a.ttl") + "'}, endpoint: {timeout: 1}"))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.TIMEOUT);
  }

  @Test
  void saysWhyAUrlGivesNoDocument() {
    assertThatThrownBy(() -> open(url("/none.ttl")))
        .hasMessage("The source " + url("/none.ttl") + " was not found (HTTP 404).");
    String page = serve("/page.ttl", "text/html", "<!doctype html><html>".getBytes(UTF_8));
    assertThatThrownBy(() -> open(page)).hasMessageContaining("is a web page");
    String cut =
        serve(
            "/sparql",
            exchange -> {
              exchange.getResponseHeaders().set("X-SPARQL-MaxRows", "1");
              send(exchange, "text/turtle", TURTLE);
            });
    assertThatThrownBy(() -> open(cut + "?query=DESCRIBE")).hasMessageContaining("only a part");
  }

  @Test
  void takesAnEndpointForOneThoughItDescribesItselfInRdf() throws IOException {
    try (MockEndpoint endpoint = new MockEndpoint(":a :p 'live' .")) {
      String url =
          serve(
              "/stats",
              exchange -> {
                if (exchange.getRequestMethod().equals("POST")) {
                  exchange.getResponseHeaders().set("Location", endpoint.url());
                  exchange.sendResponseHeaders(307, -1);
                } else if (exchange.getRequestURI().getQuery() == null) {
                  send(exchange, "text/turtle", TURTLE);
                } else {
                  send(
                      exchange,
                      "application/sparql-results+json",
                      "{'head': {'vars': ['one']}, 'results': {'bindings': [{'one': {'type': 'literal', 'value': '1'}}]}}"
                          .replace('\'', '"')
                          .getBytes(UTF_8));
                }
              });
      assertThat(objects(open(url))).containsExactly("live");
    }
  }

  @Test
  void keepsWhatIsLaidOverAnEndpointApart() throws IOException {
    Path file = Files.write(folder.resolve("a.ttl"), blank("file"));
    String document = serve("/labels", "text/turtle", blank("document"));
    try (MockEndpoint endpoint = new MockEndpoint(":a :p 'live' .")) {
      for (Store store :
          List.of(
              open(file, endpoint.url(), document),
              configured(
                  folder,
                  "sources: '" + endpoint.url() + "', overlay: [a.ttl, '" + document + "']"))) {
        assertThat(objects(store)).containsExactly("live");
        assertThat(objects(store.overlay().orElseThrow()))
            .containsExactlyInAnyOrder("file", "document");
        assertThat(store.warnings()).isEmpty();
      }
      assertThat(open(endpoint.url()).overlay()).isEmpty();
      Files.writeString(file, "[] qb:dataSet <urn:cube> .");
      assertThat(open(endpoint.url(), file).warnings())
          .extracting(Warning::code)
          .containsExactly("prefix-supplied", "overlay-observations");
    }
  }

  private String serve(String path, String type, byte[] body) {
    return serve(path, exchange -> send(exchange, type, body));
  }

  private String serve(String path, HttpHandler handler) {
    server.createContext(
        path,
        exchange -> {
          methods.add(exchange.getRequestMethod());
          exchange.getResponseHeaders().set("Connection", "close");
          handler.handle(exchange);
          exchange.close();
        });
    return url(path);
  }

  private String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }
}
