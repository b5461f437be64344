package org.quboid.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.Partial;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Folds;
import org.quboid.catalog.Totals;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * Answers for {@link Folds folded} dimensions. The back end groups and filters by the values that
 * observations name, and its rows are gathered here into members, leaving out what totals cover.
 */
final class Folding implements BackEnd {
  private final BackEnd flat;
  private final CubeMapping mapping;
  private final Folds folds;
  private final ValueQueries queries;

  private Folding(BackEnd flat, CubeMapping mapping) {
    this.flat = flat;
    this.mapping = mapping;
    this.folds = mapping.folds();
    this.queries = new ValueQueries(flat, folds);
  }

  static BackEnd over(BackEnd flat, CubeMapping mapping) {
    return mapping.folds().dimensions().isEmpty() ? flat : new Folding(flat, mapping);
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    List<Level> levels = subcube.levels();
    Optional<Level> overlapping =
        levels.stream()
            .filter(level -> queries.isUpper(level) && mapping.of(level).hasSeveral())
            .findFirst();
    if (overlapping.isPresent()) {
      return memberByMember(subcube, overlapping.get(), context);
    }
    Cuboid rows = gather(subcube, context);
    return folds.totals().isEmpty()
        ? rows
        : new Overlaps(folds.totals(), levels.size()).resolve(rows);
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    Condition filter = queries.onValues(listing.filter(), List.of());
    if (!folds.totals().isEmpty()) {
      filter = Condition.allOf(List.of(filter, counting(listing, context)));
    }
    if (filter.equals(Condition.never())) {
      return List.of();
    }
    List<Level> levels =
        Stream.concat(
                listing.levels().stream(),
                listing.measures().stream().flatMap(measure -> countedUpper(measure).stream()))
            .map(queries::asked)
            .toList();
    return flat
        .list(
            new Listing(
                listing.cube(),
                filter,
                levels,
                listing.measures(),
                listing.skipped(),
                listing.limit()),
            context)
        .stream()
        .map(observation -> folded(observation, listing))
        .toList();
  }

  /** Returns the cells, each divided by the values of the dimensions that have totals. */
  private Cuboid gather(Subcube subcube, QueryContext context) {
    List<Level> columns =
        Stream.concat(subcube.levels().stream(), folds.totals().stream().map(Totals::base))
            .toList();
    List<Measure> measures = subcube.measures();
    if (folds.totals().isEmpty()
        && columns.stream().noneMatch(queries::isUpper)
        && measures.stream().allMatch(measure -> countedUpper(measure).isEmpty())) {
      Condition filter = queries.onValues(subcube.filter(), columns);
      if (!filter.equals(Condition.never())) {
        return flat.answer(Subcube.of(subcube.cube(), columns, filter, measures), context);
      }
    }
    Cuboid.Builder cells = new Cuboid.Builder(columns, measures);
    List<Measure> ofRows =
        measures.stream().filter(measure -> countedForks(measure).isEmpty()).toList();
    queries.place(
        Subcube.of(subcube.cube(), subcube.levels(), subcube.filter(), ofRows),
        columns,
        context,
        (cell, row) -> {
          cells.addObservations(cell, row.observations());
          ofRows.forEach(measure -> cells.add(cell, measure, partial(row, measure)));
        });
    for (Measure measure : measures) {
      countedForks(measure)
          .ifPresent(
              level ->
                  queries.place(
                      withoutMeasures(subcube),
                      Stream.concat(columns.stream(), Stream.of(level)).toList(),
                      context,
                      (place, row) -> {
                        Member member = level.member(place[columns.size()]);
                        if (member.kind() == Member.Kind.REGULAR) {
                          cells.add(
                              Arrays.copyOf(place, columns.size()),
                              measure,
                              Partial.distinct(member.ordinal()));
                        }
                      }));
    }
    return cells.build();
  }

  /** Where paths fork, a value does not tell which of its ancestors lie on those into a cell. */
  private Optional<Level> countedForks(Measure measure) {
    return countedUpper(measure).filter(level -> queries.forks(level.hierarchy()));
  }

  private static Subcube withoutMeasures(Subcube subcube) {
    return Subcube.of(subcube.cube(), subcube.levels(), subcube.filter(), List.of());
  }

  /** The back end counts values, where a measure counts the members above them. */
  private Partial partial(Cuboid.Row row, Measure measure) {
    Partial partial = row.partial(measure);
    return countedUpper(measure)
        .map(
            level ->
                partial.mapDistinct(
                    value -> counted(List.of(queries.asked(level).member((Integer) value)), level)))
        .orElse(partial);
  }

  /**
   * An observation with two values under one member counts once, which only the store can see to.
   */
  private Cuboid memberByMember(Subcube subcube, Level level, QueryContext context) {
    List<Level> others = subcube.levels().stream().filter(other -> !other.equals(level)).toList();
    Set<Member> members = new LinkedHashSet<>();
    int column = subcube.levels().indexOf(level);
    gather(withoutMeasures(subcube), context)
        .rows()
        .forEach(row -> members.add(row.member(column)));
    Cuboid.Builder cells = new Cuboid.Builder(subcube.levels(), subcube.measures());
    for (Member member : members) {
      context.check();
      Condition filter =
          Condition.allOf(
              List.of(subcube.filter(), new Condition.MemberIn(level, List.of(member))));
      for (Cuboid.Row row :
          answer(Subcube.of(subcube.cube(), others, filter, subcube.measures()), context).rows()) {
        List<Member> cell = new ArrayList<>(row.members());
        cell.add(column, member);
        cells.add(cell, row);
      }
    }
    return cells.build();
  }

  /** Returns the test for the totals and details that count in the cell of a listing. */
  private Condition counting(Listing listing, QueryContext context) {
    Measure measure = listing.measures().stream().findFirst().orElse(listing.cube().observations());
    Cuboid rows =
        gather(Subcube.of(listing.cube(), List.of(), listing.filter(), List.of(measure)), context);
    List<Cuboid.Row> kept = new Overlaps(folds.totals(), 0).listed(rows.rows(), measure);
    return kept.isEmpty()
        ? Condition.never()
        : new Condition.TupleIn(rows.levels(), kept.stream().map(Cuboid.Row::members).toList());
  }

  private Observation folded(Observation observation, Listing listing) {
    Function<Level, List<Member>> values =
        level -> observation.members().getOrDefault(queries.asked(level), List.of());
    Map<Level, List<Member>> members = new HashMap<>();
    listing
        .levels()
        .forEach(
            level ->
                members.put(
                    level,
                    values.apply(level).stream()
                        .flatMap(value -> value.ancestorsOn(level).stream())
                        .distinct()
                        .toList()));
    Map<Measure, Number> numbers = new HashMap<>(observation.values());
    for (Measure measure : listing.measures()) {
      countedUpper(measure)
          .ifPresent(
              level -> {
                long count = counted(values.apply(level), level).size();
                numbers.compute(measure, (unused, old) -> count == 0 ? null : Long.valueOf(count));
              });
    }
    return new Observation(observation.iri(), members, numbers);
  }

  private static List<Integer> counted(List<Member> values, Level level) {
    return values.stream()
        .flatMap(value -> value.ancestorsOn(level).stream())
        .filter(member -> member.kind() == Member.Kind.REGULAR)
        .map(Member::ordinal)
        .distinct()
        .toList();
  }

  private Optional<Level> countedUpper(Measure measure) {
    return mapping.countedBy(measure).filter(queries::isUpper);
  }
}
