package org.quboid.denormalize;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * A new property, which has a triple for each solution of a pattern.
 *
 * @param repeats whether the pattern may give one pair twice
 */
record Addition(Node property, List<Clause> pattern, boolean repeats) {
  static final Var SUBJECT = Var.alloc("subject");
  static final Var OBJECT = Var.alloc("object");

  Select query() {
    Select pairs = Select.of(pattern, SUBJECT, OBJECT);
    return repeats ? pairs.withoutRepeats() : pairs;
  }
}
