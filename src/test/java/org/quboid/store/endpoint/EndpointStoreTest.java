package org.quboid.store.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.QueryContext;
import org.quboid.config.CatalogSettings;
import org.quboid.config.EndpointSettings;
import org.quboid.config.EndpointSettings.Product;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.QuboidException.Kind;
import org.quboid.cube.Warning;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;

class EndpointStoreTest {
  private static final Var VALUE = Var.alloc("value");
  private static final Var SUBJECT = Var.alloc("subject");
  private static final Node MARKED = NodeFactory.createURI("http://example.org/marked");
  private static final Select VALUES =
      Select.of(List.of(new Clause.Match(SUBJECT, MARKED, VALUE)), VALUE);
  private static final String SECRET = "s3cr3t-w0rd";

  private MockEndpoint mock;

  @BeforeEach
  void start() throws IOException {
    mock = new MockEndpoint(":a :marked 1, 2 . :b :marked 3 .");
  }

  @AfterEach
  void stop() {
    mock.close();
  }

  @Test
  void findsOutTheDialectUnlessItIsGiven() {
    assertThat(open().dialect()).isEqualTo(new StandardDialect(true));
    mock.handler = request -> request.header("Server", "Virtuoso/07.20").answer();
    assertThat(open().dialect()).isInstanceOf(VirtuosoDialect.class);
    EndpointSettings standard =
        new EndpointSettings(
            List.of(), Optional.of(Product.STANDARD), Optional.empty(), Duration.ofMinutes(1), 0);
    assertThat(EndpointStore.open(mock.url(), standard, Map.of()).dialect())
        .isInstanceOf(StandardDialect.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :g { :a :marked 1 } :h { :a :marked 1, 2 }          |   | 1 2 |
          :g { :a :marked 1 } :h { :a :marked 2 }             | h | 2   |
          :a :marked 1 . :g { :a :marked 2 }                  |   | 2   | unread-graphs
          :a :marked 1 ; qb:dataSet :c . :g { :a :marked 2 }  |   | 1   | unread-graphs
          :a :marked 1 . :g { :a :marked 1 }                  |   | 1   |
          """)
  void readsTheGraphsThatItFindsOrIsGiven(String trig, String graph, String values, String warning)
      throws IOException {
    try (MockEndpoint graphs = new MockEndpoint(trig)) {
      List<String> given = graph == null ? List.of() : List.of("http://example.org/" + graph);
      Store store =
          EndpointStore.open(
              graphs.url(),
              new EndpointSettings(
                  given, Optional.empty(), Optional.empty(), Duration.ofMinutes(1), 0),
              Map.of());
      assertThat(values(store, VALUES)).containsExactlyInAnyOrder(values.split(" "));
      assertThat(store.warnings().stream().map(Warning::code))
          .isEqualTo(Stream.ofNullable(warning).toList());
      if (trig.startsWith(":g")) {
        Clause inGraph =
            new Clause.InGraph(NodeFactory.createURI("http://example.org/h"), VALUES.where());
        assertThat(values(store, Select.of(List.of(inGraph), VALUE))).contains("2");
      }
    }
  }

  @Test
  void pagingKeepsEqualRowsAndLimits() throws IOException {
    try (MockEndpoint repeats =
        new MockEndpoint(
            IntStream.range(0, 30)
                .mapToObj(n -> ":s" + n + " :marked " + n % 5 + " .")
                .collect(joining("\n")))) {
      repeats.rowLimit = 4;
      repeats.shuffles = true;
      Store store = EndpointStore.open(repeats.url(), EndpointSettings.DEFAULT, Map.of());
      assertThat(values(store, VALUES))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, 30).mapToObj(n -> "" + n % 5).toList());
      assertThat(values(store, VALUES.limitedTo(9))).hasSize(9);
    }
  }

  @Test
  void longValuesGoInBatches() {
    Store store = open();
    List<Node> subjects =
        Stream.of(
                Stream.of("a"), IntStream.range(0, 5_000).mapToObj(n -> "none" + n), Stream.of("b"))
            .flatMap(names -> names)
            .map(name -> NodeFactory.createURI("http://example.org/" + name))
            .toList();
    assertThat(
            values(
                store,
                VALUES.over(
                    Clause.concat(List.of(Clause.Values.of(SUBJECT, subjects)), VALUES.where()))))
        .containsExactlyInAnyOrder("1", "2", "3");
    assertThat(mock.requests).allMatch(request -> request.query.split("/none", -1).length <= 2_001);
  }

  @Test
  void anIriCannotEndItselfAndGoOnAsSparql() {
    Node odd = NodeFactory.createURI("http://example.org/a> ?p ?value . #");
    Store store = open();
    for (Clause clause :
        List.of(
            new Clause.Match(odd, MARKED, VALUE),
            new Clause.Filter(Expressions.oneOf(VALUE, List.of(odd))),
            Clause.Values.of(VALUE, List.of(odd)))) {
      assertThatThrownBy(() -> values(store, Select.of(List.of(clause), VALUE)))
          .hasMessageContaining("a character that no IRI may have");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "200, text/html, answered with text/html",
    "200, application/json, is no SPARQL result",
    "401, text/html, wants credentials (HTTP 401)",
    "404, text/html, was not found (HTTP 404)",
    "405, text/html, takes no SPARQL queries",
    "400, text/plain, refused a query (HTTP 400). It said: {}",
    "302, text/plain, redirects to something that is no HTTP URL"
  })
  void saysWhyAUrlDoesNotWork(int status, String type, String message) {
    mock.handler = request -> request.send(status, type, "{}");
    assertThatThrownBy(this::open).hasMessageContainingAll(mock.url(), message);
    assertThat(mock.requests).hasSize(1);
  }

  @Test
  void saysThatNobodyListens() {
    mock.close();
    assertThatThrownBy(this::open).hasMessageContainingAll(mock.url(), "connection was refused");
  }

  @Test
  void twoEndpointsAreRefused() {
    assertThatThrownBy(
            () ->
                Stores.open(
                    CatalogSettings.of(List.of(withPassword(), mock.url() + "/query")),
                    Progress.NONE))
        .hasMessageContaining("Only one source of a catalog can be an endpoint")
        .hasMessageNotContaining(SECRET)
        .hasFieldOrPropertyWithValue("kind", Kind.UNSUPPORTED);
  }

  @Test
  void retriesHandNoRowOverTwice() {
    Store store = open();
    AtomicInteger attempts = new AtomicInteger();
    mock.on(
        "marked",
        request -> {
          switch (attempts.incrementAndGet()) {
            case 1 -> request.send(503, "text/plain", "busy");
            case 2 -> {
              String whole = request.result();
              request.answer(whole.substring(0, whole.lastIndexOf("value")));
              request.exchange.getResponseBody().flush();
              throw new IOException("The connection drops.");
            }
            default -> request.answer();
          }
        });
    assertThat(values(store, VALUES)).containsExactlyInAnyOrder("1", "2", "3");
    assertThat(attempts).hasValue(3);
  }

  @Test
  void retriesEnd() {
    mock.handler = request -> request.send(503, "text/plain", "busy");
    assertThatThrownBy(this::open).hasMessageContaining("HTTP 503");
    assertThat(mock.requests).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"cancel, CANCELLED", "deadline, TIMEOUT", "setting, TIMEOUT"})
  void givingUpEndsTheRequest(String cause, Kind kind) throws InterruptedException {
    Duration patience = Duration.ofSeconds(cause.equals("setting") ? 3 : 600);
    Store store =
        EndpointStore.open(
            mock.url(),
            new EndpointSettings(List.of(), Optional.empty(), Optional.empty(), patience, 2),
            Map.of());
    QueryContext context =
        new QueryContext(cause.equals("deadline") ? Duration.ofSeconds(2) : null, false);
    CountDownLatch hungUp = new CountDownLatch(1);
    mock.handler =
        request -> {
          try {
            request.answer(" ");
            if (cause.equals("cancel")) {
              context.cancel();
            }
            while (true) {
              request.exchange.getResponseBody().write(' ');
              request.exchange.getResponseBody().flush();
              Thread.sleep(20);
            }
          } catch (IOException closed) {
            hungUp.countDown();
          }
        };
    assertThatThrownBy(() -> store.select(VALUES, context, row -> {}))
        .hasFieldOrPropertyWithValue("kind", kind);
    assertThat(hungUp.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void sendsCredentialsFromTheEnvironmentOrTheUrl() {
    open(mock.url(), Map.of("STATS_USER", "Aladdin", "STATS_PASSWORD", "open sesame"));
    open(mock.url().replace("//", "//Aladdin:open%20sesame@"), Map.of());
    // The example of RFC 7617.
    assertThat(mock.requests)
        .extracting(MockEndpoint.Request::authorization)
        .containsOnly("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
    mock.requests.clear();
    open(mock.url(), Map.of("STATS_TOKEN", SECRET));
    assertThat(mock.requests)
        .extracting(MockEndpoint.Request::authorization)
        .containsOnly("Bearer " + SECRET);
    assertThatThrownBy(() -> open(mock.url(), Map.of("STATS_USER", "x")))
        .hasMessageContaining("STATS_PASSWORD");
  }

  @ParameterizedTest
  @ValueSource(ints = {401, 404, 500})
  void noErrorShowsASecret(int status) {
    mock.handler =
        request -> request.send(status, "text/plain", request.authorization() + " " + SECRET);
    for (String url :
        List.of(
            withPassword(),
            mock.url(),
            withPassword().replace("@", "/ #@"),
            withPassword().replace("@", "?@"))) {
      assertThatThrownBy(() -> open(url, Map.of("STATS_TOKEN", SECRET)))
          .isInstanceOf(QuboidException.class)
          .hasNoCause()
          .hasMessageNotContainingAny(
              SECRET, Base64.getEncoder().encodeToString(("me:" + SECRET).getBytes(UTF_8)));
    }
  }

  @Test
  void noMetadataShowsASecret() throws Exception {
    try (MockEndpoint shop = new MockEndpoint(Shop.SALES);
        var connection =
            DriverManager.getConnection(
                "jdbc:quboid:Source="
                    + shop.url().replace("//", "//me:" + SECRET + "@")
                    + "?key="
                    + SECRET)) {
      assertThat(connection.getMetaData().getURL()).isEqualTo("jdbc:quboid:Source=" + shop.url());
    }
    assertThatThrownBy(() -> DriverManager.getConnection("jdbc:quboid:Source=" + withPassword()))
        .hasMessageContaining(mock.url())
        .hasMessageNotContaining(SECRET);
  }

  @Test
  void aRedirectTakesCredentialsToTheSameServerOnly() throws IOException {
    try (MockEndpoint other = new MockEndpoint(":a :marked 7 .")) {
      mock.handler =
          request -> {
            boolean moved = request.exchange.getRequestURI().getPath().endsWith("moved");
            request
                .header("Location", moved ? other.url() : "/sparql/moved")
                .send(307, "text/plain", "");
          };
      assertThat(values(open(withPassword(), Map.of()), VALUES)).containsExactly("7");
      assertThat(mock.requests)
          .extracting(MockEndpoint.Request::authorization)
          .doesNotContainNull();
      assertThat(other.requests)
          .extracting(MockEndpoint.Request::authorization)
          .containsOnlyNulls();
      other.handler = request -> request.header("Location", mock.url()).send(307, "text/plain", "");
      assertThatThrownBy(this::open).hasMessageContaining("redirects more than 5 times");
    }
  }

  private String withPassword() {
    return mock.url().replace("//", "//me:" + SECRET + "@");
  }

  private Store open() {
    return EndpointStore.open(mock.url(), EndpointSettings.DEFAULT, Map.of());
  }

  private static Store open(String url, Map<String, String> environment) {
    return EndpointStore.open(
        url,
        new EndpointSettings(
            List.of(), Optional.empty(), Optional.of("STATS"), Duration.ofMinutes(1), 0),
        environment);
  }

  private static List<String> values(Store store, Select select) {
    List<String> values = new ArrayList<>();
    store.select(
        select,
        QueryContext.unlimited(),
        row -> values.add(row.get(VALUE).getLiteralLexicalForm()));
    return values;
  }
}
