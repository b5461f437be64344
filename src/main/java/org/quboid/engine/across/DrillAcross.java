package org.quboid.engine.across;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Notation;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Warning;

/** Answers for a virtual cube: it asks each cube that it joins, and merges the answers. */
record DrillAcross(List<Strand> strands, BackEnd bases) implements BackEnd {
  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    Cuboid.Builder cells = new Cuboid.Builder(subcube.levels(), subcube.measures());
    // Even a cube with no measure in the question is asked, since its observations make rows.
    for (Strand strand : strands) {
      warnOfGaps(strand, subcube, context);
      List<Level> levels = strand.levelsAmong(subcube.levels());
      Condition filter = strand.filter(subcube.filter());
      if (levels.size() == subcube.levels().size() && !filter.equals(Condition.never())) {
        Subcube own =
            Subcube.of(strand.cube(), levels, filter, strand.measuresAmong(subcube.measures()));
        context.trace("Subcube of " + strand.cube().name(), () -> Notation.of(own));
        add(bases.answer(own, context), strand, subcube, cells);
      }
    }
    return cells.build();
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    List<Observation> first = new ArrayList<>();
    for (Strand strand : strands) {
      Condition filter = strand.filter(listing.filter());
      if (!filter.equals(Condition.never())) {
        Listing own =
            new Listing(
                strand.cube(),
                filter,
                strand.levelsAmong(listing.levels()),
                strand.measuresAmong(listing.measures()),
                0,
                listing.fromTheStart().limit());
        bases
            .list(own, context)
            .forEach(observation -> first.add(lift(observation, strand, listing)));
      }
    }
    first.sort(Comparator.comparing(Observation::iri));
    return first.stream().skip(listing.skipped()).limit(listing.limit()).toList();
  }

  private static void add(Cuboid answer, Strand strand, Subcube subcube, Cuboid.Builder cells) {
    List<Level> levels = subcube.levels();
    int[] columns =
        strand.levelsAmong(levels).stream().mapToInt(answer.levels()::indexOf).toArray();
    Map<Measure, Measure> sources = new HashMap<>();
    subcube
        .measures()
        .forEach(measure -> strand.measure(measure).ifPresent(own -> sources.put(measure, own)));
    for (Cuboid.Row row : answer.rows()) {
      int[] ordinals = new int[columns.length];
      Arrays.setAll(
          ordinals,
          column -> strand.lift(row.member(columns[column]), levels.get(column)).ordinal());
      cells.addObservations(ordinals, row.observations());
      sources.forEach(
          (measure, own) -> cells.add(ordinals, measure, JoinedMeasures.partial(row, own)));
    }
  }

  private static Observation lift(Observation observation, Strand strand, Listing listing) {
    Map<Level, List<Member>> members = new HashMap<>();
    for (Level level : listing.levels()) {
      members.put(
          level,
          strand.level(level).map(observation.members()::get).orElse(List.of()).stream()
              .map(own -> strand.lift(own, level))
              .toList());
    }
    Map<Measure, Number> values = new HashMap<>();
    for (Measure measure : listing.measures()) {
      strand
          .measure(measure)
          .map(observation.values()::get)
          .ifPresent(value -> values.put(measure, value));
    }
    return new Observation(observation.iri(), members, values);
  }

  private static void warnOfGaps(Strand strand, Subcube subcube, QueryContext context) {
    if (strand.measuresAmong(subcube.measures()).isEmpty()) {
      return;
    }
    String cube = strand.cube().name();
    Stream.concat(subcube.levels().stream(), subcube.filter().testedLevels().stream())
        .filter(level -> !level.isAll() && strand.level(level).isEmpty())
        .forEach(
            level ->
                context.warn(
                    new Warning(
                        "missing-level",
                        "The cube "
                            + cube
                            + " lacks the level "
                            + level
                            + ", so its observations are in no member of it.")));
    subcube.filter().testedMeasures().stream()
        .filter(measure -> strand.measure(measure).isEmpty())
        .forEach(
            measure ->
                context.warn(
                    new Warning(
                        "missing-measure",
                        "Before a roll-up, a dice tests single observations, and those of "
                            + cube
                            + " have no "
                            + measure.name()
                            + ". Roll up first to test the cells.")));
  }
}
