package org.quboid.store.endpoint;

import java.util.List;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.store.syntax.Select;

/** Any store that speaks SPARQL 1.1. */
record StandardDialect(boolean addsExactly) implements EndpointDialect {
  @Override
  public int longestList() {
    return 2_000;
  }

  @Override
  public List<Binding> answer(Select select, Asker asker) {
    return asker.ask(select);
  }
}
