package org.quboid.columns;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Link;
import org.quboid.catalog.ValueMapping;
import org.quboid.store.syntax.Select;

/**
 * Names the tables and columns of a cube's facts by the patterns that give them. So a name that a
 * snapshot has means the same under any configuration.
 */
final class FactNames {
  static final Var FROM = Var.alloc("from");
  static final Var TO = Var.alloc("to");

  private final String facts;
  private final Map<Object, String> names = new ConcurrentHashMap<>();

  FactNames(CubeMapping mapping) {
    facts =
        Tables.name(
            "facts",
            mapping.cube().iri()
                + PatternSql.of(Select.of(mapping.facts().on(FROM), FROM))
                + mapping.bottoms().stream()
                    .filter(LevelMapping::excludesOutsiders)
                    .map(FactNames::description)
                    .sorted()
                    .distinct()
                    .toList());
  }

  /** Returns the table with a row for each observation inside the cube. */
  String facts() {
    return facts;
  }

  /** Returns a level's column there, which is also the name of its own table if it needs one. */
  String of(LevelMapping level) {
    return names.computeIfAbsent(
        level, unused -> Tables.name(level.name(), facts + description(level)));
  }

  String of(ValueMapping value) {
    return names.computeIfAbsent(
        value, unused -> Tables.name(value.name(), facts + pairs(value.link()) + value.isExact()));
  }

  /** Returns SQL for where a link starts, as v0, and where it leads, as v1. */
  static String pairs(Link link) {
    return PatternSql.of(Select.of(link.between(FROM, TO), FROM, TO));
  }

  private static String description(LevelMapping level) {
    return level.chain().stream()
        .map(
            step ->
                pairs(step.link())
                    + PatternSql.of(Select.of(step.members().pattern(TO), TO))
                    + step.members().size())
        .toList()
        .toString();
  }
}
