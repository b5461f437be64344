package org.quboid.check;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Inspection;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Cube;
import org.quboid.cube.Warning;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** A cube under check, with the ways to ask about it. */
record Subject(
    Store store,
    Inspection inspection,
    CubeMapping mapping,
    Figures figures,
    Lines lines,
    QueryContext context) {
  static final Var OBSERVATION = Var.alloc("observation");
  static final Var VALUE = Var.alloc("value");
  private static final Var NAMED = Var.alloc("named");

  Cube cube() {
    return mapping.cube();
  }

  /** Returns what the load said under a code. */
  List<String> warnings(String code) {
    return cube().warnings().stream()
        .filter(warning -> warning.code().equals(code))
        .map(Warning::message)
        .toList();
  }

  /** Returns the stored values behind the measures, each once. */
  List<ValueMapping> values() {
    return cube().measures().stream()
        .flatMap(measure -> mapping.operands(measure).stream())
        .distinct()
        .toList();
  }

  /** Returns a pattern for the observations inside the cube that match some clauses. */
  List<Clause> inside(List<Clause> clauses) {
    List<Clause> pattern = new ArrayList<>(Clause.concat(mapping.facts().on(OBSERVATION), clauses));
    for (LevelMapping level : mapping.bottoms()) {
      if (level.excludesOutsiders()) {
        pattern.add(
            new Clause.Filter(
                Expressions.or(
                    List.of(
                        Expressions.exists(toMember(level, NAMED)),
                        Expressions.notExists(level.link().between(OBSERVATION, NAMED))))));
      }
    }
    return pattern;
  }

  static List<Clause> toMember(LevelMapping level, Var member) {
    return Clause.concat(level.link().between(OBSERVATION, member), level.guard().on(member));
  }

  static Clause unless(List<Clause> pattern) {
    return new Clause.Filter(Expressions.notExists(pattern));
  }

  List<Binding> rows(Select select) {
    List<Binding> rows = new ArrayList<>();
    store.select(select, context, rows::add);
    return rows;
  }

  /** Returns the advice for lines that must be joined with the observations or the members. */
  String joined(String advice) {
    return store.isLive()
        ? advice
            + " Add the lines to the store itself: over an endpoint, an overlay does not reach its data."
        : advice;
  }
}
