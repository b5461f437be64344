package org.quboid.reference;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.mdx.MdxResult;

/** A made-up MDX query of the kind that a pivot table sends, with what each of its cells means. */
final class RandomPivot {
  private final Chance chance;
  private final Reference reference;
  private final RandomConditions conditions;
  private final List<String> definitions = new ArrayList<>();
  private final List<Measure> measures;
  private final Tuples columns;
  private final Tuples rows;
  private final Tuples slicer;
  private final boolean dropsEmptyColumns;
  private final boolean dropsEmptyRows;
  private final String mdx;

  /**
   * The unique names of a tuple's members, those members with All for a group, and the paths that
   * lie under all of them.
   */
  private record Tuple(List<String> names, List<Member> members, Condition paths) {
    Tuple with(Tuple other) {
      return new Tuple(
          Stream.concat(names.stream(), other.names.stream()).toList(),
          Stream.concat(members.stream(), other.members.stream()).toList(),
          new Condition.And(List.of(paths, other.paths)));
    }
  }

  /** A set, as factors of a crossjoin in MDX, and spelled out. */
  private record Tuples(List<String> factors, List<Tuple> all) {
    static Tuples listing(List<Tuple> all) {
      String text =
          all.stream()
              .map(tuple -> "(" + String.join(", ", tuple.names()) + ")")
              .collect(joining(", ", "{", "}"));
      return new Tuples(List.of(text), all);
    }

    Tuples times(Tuples other) {
      return new Tuples(
          Stream.concat(factors.stream(), other.factors.stream()).toList(),
          all.stream().flatMap(left -> other.all.stream().map(left::with)).toList());
    }

    Condition any() {
      return new Condition.Or(all.stream().map(Tuple::paths).toList());
    }
  }

  private record Cell(String column, String row, Optional<String> value) {}

  RandomPivot(Chance chance, Cube cube, Reference reference) {
    this.chance = chance;
    this.reference = reference;
    this.conditions = new RandomConditions(chance, cube, reference);
    Deque<Hierarchy> unused = new ArrayDeque<>(chance.some(cube.hierarchies(), 5, 5));
    this.measures = chance.some(cube.measures(), 1, 2);
    this.rows = set(unused, chance.between(1, 2), true);
    this.slicer = set(unused, chance.between(0, 2), false);
    this.columns = set(unused, chance.between(0, 1), true);
    this.dropsEmptyColumns = chance.of(0.3);
    this.dropsEmptyRows = chance.of(0.5);
    String measureSet = measures.stream().map(Measure::uniqueName).collect(joining(", ", "{", "}"));
    this.mdx =
        (definitions.isEmpty() ? "" : "WITH " + String.join("\n", definitions))
            + "\nSELECT "
            + (dropsEmptyColumns ? "NON EMPTY " : "")
            + Stream.concat(columns.factors().stream(), Stream.of(measureSet))
                .collect(joining(" * "))
            + " ON 0,\n"
            + (dropsEmptyRows ? "NON EMPTY " : "")
            + String.join(" * ", rows.factors())
            + " ON 1\nFROM "
            + cube.uniqueName()
            + (slicer.factors().isEmpty() ? "" : "\nWHERE " + String.join(" * ", slicer.factors()));
  }

  String mdx() {
    return mdx;
  }

  /** Returns a line for each cell, by the reference. */
  List<String> expected() {
    List<Cell> cells = new ArrayList<>();
    for (Tuple row : existing(rows)) {
      for (Tuple column : existing(columns)) {
        Condition paths = new Condition.And(List.of(row.paths(), column.paths(), slicer.any()));
        for (Measure measure : measures) {
          List<String> names =
              Stream.concat(column.names().stream(), Stream.of(measure.uniqueName())).toList();
          cells.add(
              new Cell(
                  names.toString(),
                  row.names().toString(),
                  reference.total(paths, measure).map(value -> show(measure, value))));
        }
      }
    }
    Set<String> filled =
        cells.stream()
            .filter(cell -> cell.value().isPresent())
            .flatMap(cell -> Stream.of(cell.column(), cell.row()))
            .collect(Collectors.toSet());
    return cells.stream()
        .filter(cell -> !dropsEmptyColumns || filled.contains(cell.column()))
        .filter(cell -> !dropsEmptyRows || filled.contains(cell.row()))
        .map(Cell::toString)
        .toList();
  }

  /**
   * Auto-exists: an axis keeps the tuples that exist in themselves and with one of the slicer's.
   */
  private List<Tuple> existing(Tuples axis) {
    List<Tuple> sliced =
        slicer.all().stream()
            .filter(tuple -> slicer.factors().size() < 2 || reference.coexist(tuple.members()))
            .toList();
    return axis.all().stream()
        .filter(tuple -> reference.coexist(tuple.members()))
        .filter(tuple -> sliced.isEmpty() || sliced.stream().anyMatch(other -> meet(tuple, other)))
        .toList();
  }

  private boolean meet(Tuple onAxis, Tuple inSlicer) {
    List<Dimension> dimensions =
        onAxis.members().stream().map(member -> member.level().dimension()).toList();
    return reference.coexist(
        onAxis.with(inSlicer).members().stream()
            .filter(member -> dimensions.contains(member.level().dimension()))
            .toList());
  }

  /** Writes the product's answer in the same way. */
  List<String> show(MdxResult result) {
    List<String> lines = new ArrayList<>();
    for (List<Member> row : result.axes().get(1).tuples()) {
      for (List<Member> column : result.axes().get(0).tuples()) {
        MdxResult.Cell cell = result.cell(lines.size());
        assertThat(cell.error()).isNull();
        Optional<String> value =
            Optional.ofNullable((Number) cell.value())
                .map(number -> show(column.get(column.size() - 1), number));
        lines.add(new Cell(names(column), names(row), value).toString());
      }
    }
    return lines;
  }

  /** Returns a drill-through of one cell, which a subselect may narrow further. */
  RandomDrill drill(Chance own, Cube cube) {
    Tuple row = own.one(rows.all());
    Tuple column = own.one(columns.all());
    List<Hierarchy> free =
        cube.hierarchies().stream()
            .filter(
                hierarchy ->
                    definitions.stream()
                        .noneMatch(text -> text.startsWith("MEMBER " + hierarchy.uniqueName())))
            .toList();
    List<Tuple> chosen =
        free.isEmpty() || own.of(0.6)
            ? List.of()
            : tuples(
                own.some(
                    own.one(free).levels().stream()
                        .flatMap(level -> conditions.members(level).stream())
                        .toList(),
                    1,
                    3));
    Tuples subselect = Tuples.listing(chosen);
    Tuple cell = row.with(column);
    String select =
        (definitions.isEmpty() ? "" : "WITH " + String.join("\n", definitions))
            + "\nSELECT "
            + Tuples.listing(List.of(cell)).factors().get(0)
            + " ON 0\nFROM "
            + (chosen.isEmpty()
                ? cube.uniqueName()
                : "(SELECT " + subselect.factors().get(0) + " ON 0 FROM " + cube.uniqueName() + ")")
            + (slicer.factors().isEmpty() ? "" : "\nWHERE " + String.join(" * ", slicer.factors()));
    return RandomDrill.of(
        own,
        cube,
        reference,
        select,
        Condition.allOf(
            List.of(
                cell.paths(),
                slicer.any(),
                chosen.isEmpty() ? Condition.always() : subselect.any())));
  }

  /** Whether it has a cell to drill through. */
  boolean hasCells() {
    return !rows.all().isEmpty() && !columns.all().isEmpty();
  }

  private Tuples set(Deque<Hierarchy> unused, int width, boolean onAxis) {
    Tuples set =
        new Tuples(List.of(), List.of(new Tuple(List.of(), List.of(), Condition.always())));
    for (int left = width; left > 0 && !unused.isEmpty(); left--) {
      set = set.times(members(unused.pop(), onAxis));
    }
    // Some tuples of a crossjoin are no crossjoin.
    return set.factors().size() > 1 && chance.of(0.4)
        ? Tuples.listing(chance.some(set.all(), 1, 5))
        : set;
  }

  private Tuples members(Hierarchy hierarchy, boolean onAxis) {
    List<Member> all =
        hierarchy.levels().stream().flatMap(level -> conditions.members(level).stream()).toList();
    Level level = chance.one(hierarchy.levels());
    if (chance.of(0.35) && !conditions.members(level).isEmpty()) {
      return new Tuples(
          List.of(level.uniqueName() + ".Members"), tuples(conditions.members(level)));
    }
    List<Tuple> listed = new ArrayList<>(tuples(chance.some(all, 1, 3)));
    while (onAxis && listed.size() < 5 && chance.of(0.3)) {
      String name = hierarchy.uniqueName() + ".[Group " + definitions.size() + "]";
      Tuples parts = Tuples.listing(tuples(chance.some(all, 1, 3)));
      definitions.add("MEMBER " + name + " AS Aggregate(" + parts.factors().get(0) + ")");
      listed.add(new Tuple(List.of(name), List.of(hierarchy.whole()), parts.any()));
    }
    return Tuples.listing(listed);
  }

  private static List<Tuple> tuples(List<Member> members) {
    return members.stream()
        .map(
            member ->
                new Tuple(
                    List.of(member.uniqueName()),
                    List.of(member),
                    new Condition.MemberIn(member.level(), List.of(member))))
        .toList();
  }

  private String show(Member measure, Number value) {
    return reference.aggregates().show(measure.name(), value);
  }

  private static String names(List<Member> tuple) {
    return tuple.stream().map(Member::uniqueName).toList().toString();
  }
}
