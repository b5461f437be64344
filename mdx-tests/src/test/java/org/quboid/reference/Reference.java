package org.quboid.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Operation;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.reference.Paths.Path;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Step;

/** Answers questions by looping over the observations of a plain cube. It is slow and simple. */
final class Reference {
  private final Paths paths;
  private final Aggregates aggregates;
  private final PublishedTotals totals;
  private final boolean plain;
  private final Map<Level, Step> steps = new HashMap<>();

  /** The paths that are left. What a filter leaves of totals depends on the levels of the cells. */
  private interface Left {
    List<Path> groupedBy(List<Level> levels);
  }

  Reference(DataSet dataSet, DistinctCounts distinct) {
    this(dataSet, distinct, PublishedTotals.NONE, false);
  }

  /** For a plain Data Cube. */
  Reference(DataSet dataSet, DistinctCounts distinct, PublishedTotals totals) {
    this(dataSet, distinct, totals, true);
  }

  private Reference(
      DataSet dataSet, DistinctCounts distinct, PublishedTotals totals, boolean plain) {
    this.plain = plain;
    this.paths = new Paths(dataSet);
    this.aggregates = new Aggregates(dataSet, distinct, totals);
    this.totals = totals;
  }

  /**
   * Whether the manual says what a filter on a measure does. It is silent on counts of a tree's
   * members.
   */
  boolean canTest(Measure measure) {
    return !plain || !aggregates.countsMembers(measure.name());
  }

  Paths paths() {
    return paths;
  }

  Aggregates aggregates() {
    return aggregates;
  }

  Step step(Level level) {
    return steps.computeIfAbsent(
        level, unused -> paths.step(level.hierarchy().name(), level.name()));
  }

  /** Returns a line for each cell. */
  List<String> answer(Subcube subcube) {
    return cells(counting(subcube), subcube.levels(), subcube.measures());
  }

  /** Returns a measure's value over all paths that pass a filter. */
  Optional<BigDecimal> total(Condition filter, Measure measure) {
    return aggregates.of(measure.name(), passing(paths.all(), filter, List.of()));
  }

  /** Returns all paths of each observation that has one which passes, by the observation's name. */
  SortedMap<String, List<Path>> observations(Condition filter, Measure ofCell) {
    SortedMap<String, List<Path>> found = new TreeMap<>();
    totals
        .listed(
            passing(paths.all(), filter, List.of()),
            path -> !aggregates.numbers(ofCell.name(), path).isEmpty())
        .forEach(path -> found.put(path.observation().name(), new ArrayList<>()));
    paths.all().stream()
        .filter(path -> found.containsKey(path.observation().name()))
        .forEach(path -> found.get(path.observation().name()).add(path));
    return found;
  }

  /** Whether, in each dimension, some member of the bottom level lies under all of these. */
  boolean coexist(List<Member> members) {
    return members.stream()
        .filter(member -> !member.level().isAll())
        .collect(Collectors.groupingBy(member -> member.level().dimension()))
        .values()
        .stream()
        .allMatch(
            peers -> {
              Step bottom = step(peers.get(0).level()).chain().get(0);
              return peers.size() < 2
                  || paths.members(bottom).stream()
                      .anyMatch(
                          leaf ->
                              peers.stream()
                                  .allMatch(
                                      peer ->
                                          Paths.ancestors(bottom, leaf, step(peer.level())).stream()
                                              .map(Plain::key)
                                              .anyMatch(peer.key()::equals)));
            });
  }

  /** Runs a program step by step, where the product first reduces it to a subcube. */
  List<String> run(Operation program) {
    Position position = Position.start(program.cube());
    Left left = levels -> paths.all();
    Map<Dimension, Level> movedTo = new HashMap<>();
    for (Operation.Step step : program.steps()) {
      if (step instanceof Operation.Move move) {
        movedTo.put(move.to().dimension(), move.to());
      } else if (step instanceof Operation.Dice dice) {
        // Until a dimension is rolled up, a dice tests observations, whatever is sliced.
        boolean rolledUp = movedTo.values().stream().anyMatch(level -> !level.isBase());
        left = rolledUp ? dice(left, position, dice.condition()) : passing(left, dice.condition());
      }
      position = position.after(step);
    }
    return cells(left, position.grouping(), position.measures());
  }

  /** Writes the product's answer as the reference writes its own. */
  List<String> show(Cuboid cuboid) {
    return show(cuboid.rows(), cuboid.measures());
  }

  List<String> show(Collection<Cuboid.Row> rows, List<Measure> measures) {
    List<String> lines = new ArrayList<>();
    for (Cuboid.Row row : rows) {
      lines.add(
          line(
              row.members().stream().map(member -> member.level() + " " + member.key()),
              row.observations(),
              measures,
              row::value));
    }
    return lines;
  }

  private Left counting(Subcube subcube) {
    Left offered = subcube.source().map(this::counting).orElse(levels -> paths.all());
    return inCellsThatPass(passing(offered, subcube.filter()), subcube.levels(), subcube.having());
  }

  /** What tests aggregates is about cells. All else is about paths, as a filter is. */
  private Left dice(Left offered, Position position, Condition condition) {
    Map<Boolean, List<Condition>> parts =
        condition.conjuncts().stream()
            .collect(Collectors.partitioningBy(part -> part.testedMeasures().isEmpty()));
    Left passed = passing(offered, new Condition.And(parts.get(true)));
    return parts.get(false).isEmpty()
        ? passed
        : inCellsThatPass(passed, position.grouping(), new Condition.And(parts.get(false)));
  }

  private Left passing(Left offered, Condition filter) {
    return levels -> passing(offered.groupedBy(levels), filter, levels);
  }

  private List<Path> passing(List<Path> offered, Condition filter, List<Level> grouping) {
    return offered.stream()
        .filter(
            path ->
                new Truth(
                        this::step,
                        level -> List.of(path.at(step(level))),
                        level -> withHeld(path, level, grouping),
                        measure -> aggregates.numbers(measure, path))
                    .holds(filter))
        .toList();
  }

  /** To exclude a member from coarser cells is to exclude the totals that hold it. */
  private List<String> withHeld(Path path, Level level, List<Level> grouping) {
    Step step = step(level);
    List<String> held = totals.heldOn(step, path);
    return held.isEmpty() || grouping.stream().anyMatch(own -> Position.leadsUp(own, level))
        ? List.of(path.at(step))
        : Stream.concat(Stream.of(path.at(step)), held.stream()).toList();
  }

  private Left inCellsThatPass(Left offered, List<Level> levels, Condition having) {
    Set<List<String>> kept = new HashSet<>();
    for (List<Path> cell : group(offered.groupedBy(levels), levels)) {
      Function<Level, List<String>> members = level -> ancestors(cell.get(0), levels, level);
      if (new Truth(
              this::step,
              members,
              members,
              measure -> aggregates.of(measure, cell).stream().toList())
          .holds(having)) {
        kept.add(place(cell.get(0), levels));
      }
    }
    return later ->
        offered.groupedBy(later).stream()
            .filter(path -> kept.contains(place(path, levels)))
            .toList();
  }

  private List<String> place(Path path, List<Level> levels) {
    return levels.stream().map(level -> path.at(step(level))).toList();
  }

  /** A cell lies under all ancestors of its member, whichever paths led to the cell. */
  private List<String> ancestors(Path inCell, List<Level> levels, Level target) {
    Step own = step(Position.standingFor(target, levels).orElseThrow());
    return Paths.ancestors(own, inCell.at(own), step(target));
  }

  private List<String> cells(Left counting, List<Level> levels, List<Measure> measures) {
    List<String> lines = new ArrayList<>();
    for (List<Path> cell : group(counting.groupedBy(levels), levels)) {

      lines.add(
          line(
              levels.stream().map(level -> level + " " + Plain.key(cell.get(0).at(step(level)))),
              aggregates.observations(cell),
              measures,
              measure -> aggregates.of(measure.name(), cell).orElse(null)));
    }
    return lines;
  }

  private Collection<List<Path>> group(List<Path> counting, List<Level> levels) {
    return counting.stream()
        .filter(path -> place(path, levels).stream().allMatch(Plain::isMember))
        .collect(Collectors.groupingBy(path -> place(path, levels)))
        .values();
  }

  private String line(
      Stream<String> members,
      long observations,
      List<Measure> measures,
      Function<Measure, Number> values) {
    Map<String, String> shown = new TreeMap<>();
    for (Measure measure : measures) {
      Number value = values.apply(measure);
      shown.put(measure.name(), value == null ? "empty" : aggregates.show(measure.name(), value));
    }
    return members.sorted().toList() + ": " + observations + " observed, " + shown;
  }
}
