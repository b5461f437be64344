package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.algebra.QueryContext;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;
import org.quboid.stores.Virtuoso;
import org.quboid.testing.Tally;

/** Most of these run on a server that cuts results at ten rows, and sorts no more than that. */
class VirtuosoTest extends RealEndpointFaults {
  private static Virtuoso small;
  private boolean usualLimits;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    small =
        HostedVirtuoso.start(
            folder,
            Map.of(
                "SPARQL.ResultSetMaxRows",
                "10",
                "Parameters.MaxSortedTopRows",
                "10",
                "SPARQL.MaxQueryExecutionTime",
                "5"));
  }

  @AfterAll
  static void end() {
    if (small != null) {
      small.close();
    }
  }

  @Override
  Hosted host(Path file) throws IOException {
    return usualLimits
        ? HostedVirtuoso.load(file, scratch)
        : HostedVirtuoso.load(small, file, scratch);
  }

  @Test
  void longListsAreAskedInParts() throws Exception {
    usualLimits = true;
    checkLongLists();
  }

  @Test
  void productsDoNotWrapAround() throws Exception {
    Store store =
        Stores.open(
            CatalogSettings.of(List.of(serve(":a :v 10000000000 . :b :v 3 ."))), Progress.NONE);
    Var value = Var.alloc("v");
    Expr square = new E_Multiply(new ExprVar(value), new ExprVar(value));
    List<Binding> rows = new ArrayList<>();
    store.select(
        Select.of(
                List.of(
                    new Clause.Match(
                        Var.alloc("s"), NodeFactory.createURI("http://example.org/v"), value)))
            .aggregating(Var.alloc("total"), new AggSum(square))
            .aggregating(Var.alloc("most"), new AggMax(square)),
        QueryContext.unlimited(),
        rows::add);
    assertThat(rows.get(0).get("total").getLiteralLexicalForm()).isEqualTo("100000000000000000009");
    assertThat(rows.get(0).get("most").getLiteralLexicalForm()).isEqualTo("100000000000000000000");
  }

  /** With a time-out of the request's own, it sends the count so far as if it were whole. */
  @ParameterizedTest
  @CsvSource({"'', ran out of time", "?timeout=1500, partial result"})
  void aCountThatRunsOutOfTimeIsAnError(String parameter, String message) throws Exception {
    Store store =
        Stores.open(
            CatalogSettings.of(List.of(serve(Tally.values("1")) + parameter)), Progress.NONE);
    Select count = Select.of(endless().subList(0, 4)).aggregating(Var.alloc("n"), new AggCount());
    assertThatThrownBy(() -> store.select(count, QueryContext.unlimited(), row -> {}))
        .hasMessageContaining(message)
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.TIMEOUT);
  }
}
