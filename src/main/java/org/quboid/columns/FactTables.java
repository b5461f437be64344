package org.quboid.columns;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;

/**
 * The facts of a cube. One table has a row for each observation, with an ordinal for each level and
 * a number for each measure. Where an observation may have several, they are a table of their own:
 * (id, member) for a bottom level, (child, member) for another, and (id, term, amount) for a
 * measure.
 *
 * @param columns the SQL type of each column of the main table
 * @param apart the other tables, each with the type of its amounts if it has any
 */
record FactTables(FactNames naming, Map<String, String> columns, Map<String, String> apart) {
  /** Returns them, having written those that are missing. */
  static FactTables of(CubeMapping mapping, Tables tables) {
    synchronized (tables) {
      FactNames names = new FactNames(mapping);
      FactWriter writer = new FactWriter(mapping, names, tables);
      List<LevelMapping> levels =
          mapping.cube().hierarchies().stream()
              .flatMap(hierarchy -> hierarchy.everyLevel().stream())
              .filter(level -> !level.isAll())
              .flatMap(level -> mapping.of(level).chain().stream())
              .distinct()
              .toList();
      List<ValueMapping> values =
          mapping.cube().measures().stream()
              .flatMap(measure -> mapping.operands(measure).stream())
              .distinct()
              .toList();
      List<LevelMapping> single = levels.stream().filter(level -> !level.hasSeveral()).toList();
      List<ValueMapping> plain =
          values.stream().filter(value -> value.coverage().single()).toList();
      Map<String, String> columns = tables.columns(names.facts());
      if (columns.isEmpty()
          || !columns
              .keySet()
              .containsAll(
                  Stream.concat(
                          single.stream().filter(level -> level.below().isEmpty()).map(names::of),
                          plain.stream().map(names::of))
                      .toList())) {
        writer.writeFacts(single, plain);
        columns = tables.columns(names.facts());
      }
      Map<String, String> apart = new HashMap<>();
      for (LevelMapping level : levels) {
        if (!columns.containsKey(names.of(level))) {
          if (!tables.has(names.of(level))) {
            writer.writeApart(level);
          }
          apart.put(names.of(level), "");
        }
      }
      for (ValueMapping value : values) {
        if (!columns.containsKey(names.of(value))) {
          if (!tables.has(names.of(value))) {
            writer.writeApart(value);
          }
          apart.put(names.of(value), requireNonNull(tables.columns(names.of(value)).get("amount")));
        }
      }
      writer.cleanUp();
      return new FactTables(names, columns, apart);
    }
  }

  /** Returns every table that its queries name. */
  List<String> names() {
    return Stream.concat(Stream.of(naming.facts(), Tables.SUBJECTS), apart.keySet().stream())
        .toList();
  }

  boolean isColumn(LevelMapping level) {
    return columns.containsKey(naming.of(level));
  }

  boolean isColumn(ValueMapping value) {
    return columns.containsKey(naming.of(value));
  }

  String type(ValueMapping value) {
    return requireNonNull((isColumn(value) ? columns : apart).get(naming.of(value)));
  }
}
