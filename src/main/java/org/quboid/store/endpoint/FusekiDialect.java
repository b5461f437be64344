package org.quboid.store.endpoint;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.store.syntax.Select;

/** Apache Jena behind HTTP. */
record FusekiDialect() implements EndpointDialect {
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
    return Map.of("timeout", Long.toString(left.toSeconds() + 2));
  }

  @Override
  public Optional<String> defaultGraph() {
    return Optional.of(Quad.defaultGraphIRI.getURI());
  }
}
