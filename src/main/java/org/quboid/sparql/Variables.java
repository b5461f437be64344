package org.quboid.sparql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;

/** Gives the parts of one query variables that read well and cannot clash. */
final class Variables {
  static final Var OBSERVATION = Var.alloc("o");

  private final Plan plan;
  private final Map<Object, Var> given = new HashMap<>();
  private final Set<String> taken = new HashSet<>(Set.of(OBSERVATION.getName(), "any"));

  Variables(Plan plan) {
    this.plan = plan;
  }

  Var of(LevelMapping level) {
    return given.computeIfAbsent(level, unused -> fresh(level.name()));
  }

  Var of(ValueMapping value) {
    return plan.levelOf(value)
        .map(this::of)
        .orElseGet(() -> given.computeIfAbsent(value, unused -> fresh(value.name())));
  }

  Var of(AttributeMapping attribute) {
    return given.computeIfAbsent(attribute, unused -> fresh(attribute.name()));
  }

  Var fresh(String hint) {
    String stem = hint.replaceAll("[^A-Za-z0-9_]", "");
    stem = stem.isEmpty() ? "v" : stem.substring(0, Math.min(stem.length(), 24));
    String name = stem;
    // Some stores turn variables into SQL columns, where letter case does not count.
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = stem + number;
    }
    return Var.alloc(name);
  }
}
