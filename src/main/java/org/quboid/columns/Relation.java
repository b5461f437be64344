package org.quboid.columns;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;

/**
 * SQL for a graph pattern. Its columns are v0, v1 and so on, and hold {@link TermIds}.
 *
 * @param optional the variables that may be unbound
 * @param described those whose terms are sure to be among {@link Tables#TERMS}
 */
record Relation(String sql, List<Var> variables, Set<Var> optional, Set<Var> described) {
  /** Says that a query needs more of SPARQL than is written as SQL. */
  static final class Untranslatable extends RuntimeException {
    Untranslatable(Object part) {
      super(String.valueOf(part));
    }
  }

  String column(Var variable) {
    return "v" + variables.indexOf(variable);
  }
}
