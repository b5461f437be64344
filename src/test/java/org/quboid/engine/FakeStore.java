package org.quboid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.Dialect;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Select;
import org.quboid.testing.Cubes;

/** A live store that a test changes, and whose faults it chooses. */
final class FakeStore implements Store, Dialect {
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
  private final Store real = Stores.of(graph);
  boolean adds = true;
  Predicate<String> tooSlow = query -> false;

  FakeStore(String turtle) {
    add(turtle);
  }

  void add(String turtle) {
    parse(turtle).find().forEach(graph::add);
  }

  void remove(String turtle) {
    parse(turtle).find().forEach(graph::delete);
  }

  Engine open() {
    return Engine.over(this, CatalogSettings.of(List.of("a fake")), Progress.NONE);
  }

  private static Graph parse(String turtle) {
    return RDFParser.fromString(Cubes.PREFIXES + turtle, Lang.TURTLE).toGraph();
  }

  @Override
  public void select(Select query, QueryContext context, Consumer<Binding> rows) {
    if (tooSlow.test(write(query))) {
      throw new QuboidException(QuboidException.Kind.TIMEOUT, "Too slow.", null, null);
    }
    assertThat(adds || !write(query).contains("?sum_"))
        .as("a sum is asked of a store that cannot add")
        .isTrue();
    real.select(query, context, rows);
  }

  @Override
  public Dialect dialect() {
    return this;
  }

  @Override
  public int longestList() {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean addsExactly() {
    return adds;
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  @Override
  public void close() {}
}
