package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.store.syntax.Select;

/** OpenLink Virtuoso 7. */
record VirtuosoDialect() implements EndpointDialect {
  @Override
  public int longestList() {
    return 2_000;
  }

  @Override
  public boolean addsExactly() {
    return true;
  }

  @Override
  public List<Binding> answer(Select select, Function<Select, List<Binding>> store) {
    return VirtuosoSums.answer(select, store);
  }

  @Override
  public Query adapt(Select select) {
    return VirtuosoSyntax.of(select);
  }

  @Override
  public String blankNode(String label) {
    return label;
  }

  @Override
  public Optional<Repair> repair() {
    return Optional.of(new RoundedDoubles());
  }

  @Override
  public Map<String, String> deadline(Duration left) {
    return Map.of("timeout", Long.toString(left.toMillis() + 1_000));
  }

  @Override
  public boolean unitesGraphs() {
    return true;
  }
}
