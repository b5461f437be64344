package org.quboid.columns;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;

/** The FROM of one query: the facts, as f, with whatever tables its levels and measures lie in. */
final class FactRows {
  private final FactTables tables;
  private final Map<String, String> joins = new LinkedHashMap<>();
  private boolean repeats;

  FactRows(FactTables tables) {
    this.tables = tables;
  }

  /**
   * Returns the ordinal of a level's member. Levels that share a step share its choice of parent.
   */
  String of(LevelMapping level) {
    String name = tables.naming().of(level);
    if (tables.isColumn(level)) {
      return "f." + name;
    }
    String start =
        level.below().map(below -> name + ".child = " + of(below)).orElse(name + ".id = f.id");
    joins.putIfAbsent(name, "\nLEFT JOIN " + name + " ON " + start);
    repeats |= level.hasSeveral();
    return level.members().hasUnassigned()
        ? "COALESCE(" + name + ".member, " + (level.members().size() - 1) + ")"
        : name + ".member";
  }

  /** Returns a value of a measure. One that is in a table of its own gives a row for each. */
  String of(ValueMapping value) {
    String name = tables.naming().of(value);
    if (tables.isColumn(value)) {
      return "f." + name;
    }
    joins.putIfAbsent(name, "\nLEFT JOIN " + name + " ON " + name + ".id = f.id");
    return name + ".amount";
  }

  /** Returns what tells the values of an observation apart, even two that are equal numbers. */
  Optional<String> termOf(ValueMapping value) {
    return tables.isColumn(value)
        ? Optional.empty()
        : Optional.of(tables.naming().of(value) + ".term");
  }

  /** Whether an observation may have several paths. */
  boolean repeats() {
    return repeats;
  }

  String from() {
    return "\nFROM " + tables.naming().facts() + " f" + String.join("", joins.values());
  }
}
