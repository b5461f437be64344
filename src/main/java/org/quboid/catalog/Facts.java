package org.quboid.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.quboid.store.syntax.Clause;

/** The observations of a cube that is being read, and which of them are inside it. */
final class Facts {
  static final Var OBSERVATION = Var.alloc("observation");
  static final Var VALUE = Var.alloc("value");

  private final Probe probe;
  private final Guard guard;
  private final Probe.Tally all;
  private final List<Clause> exclusions = new ArrayList<>();

  Facts(Probe probe, Guard guard) {
    this.probe = probe;
    this.guard = guard;
    this.all = probe.tally(guard.on(OBSERVATION), OBSERVATION);
  }

  Probe.Tally all() {
    return all;
  }

  /** Returns a pattern for each observation, outsiders too, with each of its values. */
  List<Clause> withValues(Link link) {
    return Clause.concat(guard.on(OBSERVATION), link.between(OBSERVATION, VALUE));
  }

  /** Returns a pattern for the observations inside the cube that match some clauses. */
  List<Clause> inside(List<Clause> clauses) {
    return Clause.concat(Clause.concat(guard.on(OBSERVATION), clauses), exclusions);
  }

  /** Puts the observations that fail a test outside the cube. */
  void require(Expr test) {
    exclusions.add(new Clause.Filter(test));
  }

  long countInside(List<Clause> clauses) {
    return probe.tally(inside(clauses), OBSERVATION).distinct();
  }

  /** Whether nothing but these observations has a link, given how many values they have. */
  boolean ownAlone(Link link, long values) {
    return !all.repeats() && probe.count(link.between(OBSERVATION, VALUE)) == values;
  }

  /** Writes a count with its noun: "1 observation", "1,200 observations". */
  static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
