package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.mdx.ObservationTable;

/**
 * A made-up drill-through, with the rows that the reference gives for it. Each row has its number.
 */
record RandomDrill(String mdx, List<String> expected, List<Measure> measures, Reference reference) {

  /**
   * Asks for a page of the observations of a query's only cell, whose paths pass {@code filter}.
   */
  static RandomDrill of(
      Chance chance, Cube cube, Reference reference, String select, Condition filter) {
    List<Level> levels =
        chance.some(
            cube.hierarchies().stream()
                .flatMap(hierarchy -> hierarchy.levels().stream())
                .filter(level -> !level.isAll())
                .toList(),
            1,
            3);
    List<Measure> measures = chance.some(cube.measures(), 1, 3);
    int maxRows = chance.of(0.5) ? 0 : chance.between(1, 6);
    int skipped = chance.of(0.7) ? 0 : chance.between(1, 3);
    List<String> returned = new ArrayList<>(List.of("IRI"));
    levels.forEach(level -> returned.add("Key(" + level.uniqueName() + ")"));
    measures.forEach(measure -> returned.add(measure.uniqueName()));

    List<String> rows = new ArrayList<>();
    reference.observations(filter, cube.defaultMeasure()).entrySet().stream()
        .skip(skipped)
        .limit(maxRows == 0 ? Long.MAX_VALUE : maxRows)
        .forEach(
            observation -> {
              List<Paths.Path> paths = observation.getValue();
              List<Object> row = new ArrayList<>(List.of(rows.size(), observation.getKey()));
              for (Level level : levels) {
                row.add(
                    sorted(
                        paths.stream()
                            .map(path -> path.at(reference.step(level)))
                            .filter(Plain::isMember)
                            .map(Plain::key)));
              }
              for (Measure measure : measures) {
                row.add(
                    reference
                        .aggregates()
                        .of(measure.name(), paths)
                        .map(value -> reference.aggregates().show(measure.name(), value)));
              }
              rows.add(row.toString());
            });
    return new RandomDrill(
        "DRILLTHROUGH MAXROWS %s FIRSTROWSET %s %s\nRETURN %s"
            .formatted(maxRows, skipped, select, String.join(", ", returned)),
        rows,
        measures,
        reference);
  }

  /** Writes the product's rows in the same way. */
  List<String> show(ObservationTable table) {
    List<String> rows = new ArrayList<>();
    for (List<Object> values : table.rows()) {
      int firstMeasure = values.size() - measures.size();
      List<Object> row =
          new ArrayList<>(
              List.of(rows.size(), ((String) values.get(0)).replaceFirst(".*[/#]", "")));
      values
          .subList(1, firstMeasure)
          .forEach(
              keys ->
                  row.add(
                      sorted(
                          keys == null ? Stream.empty() : Stream.of(((String) keys).split("; ")))));
      for (int index = 0; index < measures.size(); index++) {
        String name = measures.get(index).name();
        row.add(
            Optional.ofNullable((Number) values.get(firstMeasure + index))
                .map(value -> reference.aggregates().show(name, value)));
      }
      rows.add(row.toString());
    }
    return rows;
  }

  private static List<String> sorted(Stream<String> keys) {
    return keys.distinct().sorted().toList();
  }
}
