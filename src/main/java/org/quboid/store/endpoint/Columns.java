package org.quboid.store.endpoint;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.quboid.store.syntax.Select;

/** The variables that a query returns. */
final class Columns {
  private static final String OWN = "quboid_";

  private Columns() {}

  /** Returns a variable for the store's own use, which no caller reads. */
  static Var own(String name) {
    return Var.alloc(OWN + name);
  }

  static boolean isOwn(Var column) {
    return column.getVarName().startsWith(OWN);
  }

  /** Returns those that tell its rows apart. */
  static List<Var> keys(Select select) {
    return Stream.concat(select.keys().stream(), select.computedKeys().keySet().stream()).toList();
  }

  /** Returns a query with the same rows, which has this one as its subquery. */
  static Query around(Query query) {
    Query outer = Select.of(List.of(), query.getProjectVars()).toQuery();
    ElementGroup group = new ElementGroup();
    group.addElement(new ElementSubQuery(query));
    outer.setQueryPattern(group);
    return outer;
  }
}
