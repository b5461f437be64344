package org.quboid.store.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.QuboidException;
import org.quboid.store.Stores;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Tasks;

class EndpointCopyTest {
  private static final String BLANKS = ":a :part [ :next [ :v 1 ] ], [ :v 1 ] . _:x :next _:x .\n";
  private static final String VALUES =
      IntStream.range(0, 23)
          .mapToObj(n -> ":o" + n + " :v " + n % 5 + ", \"" + n % 5 + "\" .\n")
          .collect(Collectors.joining());

  private final Tasks tasks = new Tasks();
  private MockEndpoint endpoint;

  private void serve(String turtle, int rowLimit) throws IOException {
    endpoint = new MockEndpoint(turtle);
    endpoint.rowLimit = rowLimit;
  }

  @AfterEach
  void stop() {
    if (endpoint != null) {
      endpoint.close();
    }
  }

  private Graph copy() {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    Stores.stream(CatalogSettings.of(List.of(endpoint.url())), tasks, graph::add);
    return graph;
  }

  private void assertCopies(String turtle) {
    Graph expected = RDFParser.fromString(Cubes.PREFIXES + turtle, Lang.TURTLE).toGraph();
    Graph copy = copy();
    assertThat(copy.isIsomorphicWith(expected)).as("%s", copy).isTrue();
    assertThat(tasks.ended)
        .containsExactly("Copying the endpoint " + expected.size() + "/" + expected.size());
  }

  @ParameterizedTest
  @CsvSource({"1000, false", "46, false", "10, false", "10, true"})
  void everyTripleArrivesWhateverTheLimitAndTheOrder(int rowLimit, boolean shuffles)
      throws IOException {
    serve(VALUES + BLANKS, rowLimit);
    endpoint.shuffles = shuffles;
    assertCopies(VALUES + BLANKS);
    assertThat(endpoint.requests.stream().anyMatch(request -> request.query.contains("ORDER BY")))
        .isEqualTo(shuffles);
  }

  @Test
  void aStoreThatWillNotSortAndSkipAtOnceSortsInASubquery() throws IOException {
    serve(VALUES, 10);
    endpoint.shuffles = true;
    endpoint.on(
        "ORDER BY",
        request -> {
          if (QueryFactory.create(request.query).hasOrderBy()) {
            request.send(400, "text/plain", "Too many rows to sort");
          } else {
            request.answer();
          }
        });
    assertCopies(VALUES);
  }

  @Test
  void pagesThatNeverAddUpAreAnError() throws IOException {
    serve(VALUES, 10);
    endpoint.shuffles = true;
    endpoint.on("ORDER BY", request -> request.send(400, "text/plain", "No sorting here"));
    assertThatThrownBy(this::copy)
        .hasMessageContainingAll("46 triples of <http://example.org/v>", "No sorting here");
  }

  @Test
  void aStoreWithoutALimitIsStillAskedForPages() throws IOException {
    serve(VALUES, Integer.MAX_VALUE);
    endpoint.on(
        "GROUP BY ?property",
        request -> request.answer(request.result().replace("\"46\"", "\"5000000\"")));
    assertThatThrownBy(this::copy).hasMessageContaining("overlap or leave gaps");
    assertThat(endpoint.requests.stream().filter(request -> request.query.contains("?object0")))
        .isNotEmpty()
        .allSatisfy(
            request ->
                assertThat(QueryFactory.create(request.query).getLimit()).isBetween(1L, 100_000L));
  }

  @Test
  void blankNodesThatNeedTwoPagesAreRefused() throws IOException {
    serve(BLANKS, 5);
    assertThatThrownBy(this::copy)
        .hasMessageContainingAll("6 triples with blank nodes", "at most 5")
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.UNSUPPORTED);
  }

  @Test
  void aStoreThatChangesMeanwhileIsAnError() throws IOException {
    serve(VALUES, 1000);
    AtomicBoolean counted = new AtomicBoolean();
    endpoint.on(
        "GROUP BY ?property",
        request ->
            request.answer(
                request.result().replace("\"46\"", counted.getAndSet(true) ? "\"47\"" : "\"46\"")));
    assertThatThrownBy(this::copy).hasMessageContaining("changed while it was copied");
  }

  @Test
  void anEmptyStoreHasAnEmptyCopy() throws IOException {
    serve("", 10);
    assertCopies("");
  }

  @Test
  void moreRowsAreComparedThanMemoryHolds() throws IOException {
    try (Fingerprints rows = new Fingerprints(100)) {
      for (long row = 0; row < 3000; row++) {
        rows.add(row % 1234 - 500);
      }
      assertThat(rows.distinct()).isEqualTo(1234);
    }
  }
}
