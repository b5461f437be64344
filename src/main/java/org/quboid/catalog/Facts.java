package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.jspecify.annotations.Nullable;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** The observations of a cube that is being read, and which of them are inside it. */
final class Facts {
  static final Var OBSERVATION = Var.alloc("observation");
  static final Var VALUE = Var.alloc("value");

  private final Probe probe;
  private final Census census;
  private final Guard guard;
  private final Probe.@Nullable Tally all;
  private final Set<Link> regular = new HashSet<>();
  private final List<Clause> exclusions = new ArrayList<>();

  private Facts(Probe probe, Census census, Guard guard, Probe.@Nullable Tally all) {
    this.probe = probe;
    this.census = census;
    this.guard = guard;
    this.all = all;
  }

  /**
   * Counts the observations, and finds the links that each has exactly once: those with as many
   * values as there are observations, none of which lacks one. That takes no COUNT DISTINCT, which
   * is ten times as slow.
   */
  static Facts counted(Probe probe, Census census, Guard guard, List<Link> links) {
    long rows = census.of(guard);
    List<Clause> observations = guard.on(OBSERVATION);
    boolean once =
        guard instanceof Guard.Has has
            && probe.count(
                    Clause.concat(
                        observations,
                        List.of(new Clause.Match(OBSERVATION, has.property(), VALUE))))
                == rows;
    Probe.Tally all = once ? new Probe.Tally(rows, rows) : probe.tally(observations, OBSERVATION);
    Facts facts = new Facts(probe, census, guard, all);
    links.stream().filter(facts::hasOneEach).forEach(facts.regular::add);
    return facts;
  }

  /** Returns observations of which nothing is known, for a store that cannot count them in time. */
  static Facts uncounted(Probe probe, Census census, Guard guard) {
    return new Facts(probe, census, guard, null);
  }

  private boolean hasOneEach(Link link) {
    long rows = all().rows();
    boolean asMany =
        census.of(link) == rows
            || (census.of(link) > rows && probe.count(withValues(link)) == rows);
    return asMany && !all().repeats() && noneLacks(link.between(OBSERVATION, VALUE));
  }

  boolean noneLacks(List<Clause> pattern) {
    return probe.count(
            Clause.concat(
                guard.on(OBSERVATION), List.of(new Clause.Filter(Expressions.notExists(pattern)))))
        == 0;
  }

  boolean areCounted() {
    return all != null;
  }

  Probe.Tally all() {
    return requireNonNull(all);
  }

  /** Returns a pattern for each observation, outsiders too, with each of its values. */
  List<Clause> withValues(Link link) {
    List<Clause> values = link.between(OBSERVATION, VALUE);
    return regular.contains(link) && ownAlone(link, all().rows())
        ? values
        : Clause.concat(guard.on(OBSERVATION), values);
  }

  /** Counts the values that the observations have, and the observations that have any. */
  Probe.Tally tally(Link link) {
    return regular.contains(link) ? all() : probe.tally(withValues(link), OBSERVATION);
  }

  /** Returns a pattern for the observations inside the cube that match some clauses. */
  List<Clause> inside(List<Clause> clauses) {
    return Clause.concat(Clause.concat(guard.on(OBSERVATION), clauses), exclusions);
  }

  /** Returns a pattern for the values that the observations inside the cube have. */
  List<Clause> valuesInside(Link link, Var value) {
    List<Clause> values = link.between(OBSERVATION, value);
    return exclusions.isEmpty() && regular.contains(link) && ownAlone(link, all().rows())
        ? values
        : inside(values);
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
    return !all().repeats() && census.of(link) == values;
  }

  /** Writes a count with its noun: "1 observation", "1,200 observations". */
  static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
