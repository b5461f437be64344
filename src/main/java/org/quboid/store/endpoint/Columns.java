package org.quboid.store.endpoint;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Select;

/** The variables that a query returns. */
final class Columns {
  private Columns() {}

  /** Returns those that tell its rows apart. */
  static List<Var> keys(Select select) {
    return Stream.concat(select.keys().stream(), select.computedKeys().keySet().stream()).toList();
  }

  static List<Var> all(Select select) {
    return Stream.concat(keys(select).stream(), select.aggregates().keySet().stream()).toList();
  }
}
