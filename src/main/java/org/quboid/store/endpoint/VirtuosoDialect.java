package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.List;
import java.util.Map;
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
  public List<Binding> answer(Select select, Asker asker) {
    return asker.ask(select);
  }

  @Override
  public Map<String, String> deadline(Duration left) {
    return Map.of("timeout", Long.toString(left.toMillis() + 1_000));
  }

  @Override
  public boolean keepsLabels() {
    return true;
  }

  @Override
  public boolean unitesGraphs() {
    return true;
  }
}
