package org.quboid.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
import org.quboid.cube.Hierarchy;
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
  private final Map<Hierarchy, ValueFilter> filters = new ConcurrentHashMap<>();

  /**
   * A part of a question.
   *
   * @param cells for a level, the members that some values count for, where not all their ancestors
   */
  private record Part(Condition filter, Map<Level, Map<Member, List<Member>>> cells) {}

  private Folding(BackEnd flat, CubeMapping mapping) {
    this.flat = flat;
    this.mapping = mapping;
    this.folds = mapping.folds();
  }

  static BackEnd over(BackEnd flat, CubeMapping mapping) {
    return mapping.folds().dimensions().isEmpty() ? flat : new Folding(flat, mapping);
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    List<Level> levels = subcube.levels();
    Optional<Level> overlapping =
        levels.stream()
            .filter(level -> isUpper(level) && mapping.of(level).hasSeveral())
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
    Condition filter =
        Condition.anyOf(parts(listing.filter(), List.of()).stream().map(Part::filter).toList());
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
            .map(this::asked)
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
    List<Level> asked = columns.stream().map(this::asked).toList();
    List<Part> parts = parts(subcube.filter(), subcube.levels());
    if (asked.equals(subcube.levels())
        && parts.size() == 1
        && subcube.measures().stream().allMatch(measure -> countedUpper(measure).isEmpty())) {
      return flat.answer(
          Subcube.of(subcube.cube(), asked, parts.get(0).filter(), subcube.measures()), context);
    }
    Cuboid.Builder cells = new Cuboid.Builder(columns, subcube.measures());
    for (Part part : parts) {
      Cuboid answer =
          flat.answer(
              Subcube.of(subcube.cube(), asked, part.filter(), subcube.measures()), context);
      for (Cuboid.Row row : answer.rows()) {
        List<List<Member>> choices = new ArrayList<>();
        for (Level level : columns) {
          Member value = row.member(answer.levels().indexOf(asked(level)));
          List<Member> own = part.cells().getOrDefault(level, Map.of()).get(value);
          choices.add(own != null ? own : value.ancestorsOn(level));
        }
        add(row, choices, new int[0], answer.measures(), cells);
      }
    }
    return cells.build();
  }

  /** Adds a row to each cell that has these first members, and one of the choices after them. */
  private void add(
      Cuboid.Row row,
      List<List<Member>> choices,
      int[] first,
      List<Measure> measures,
      Cuboid.Builder cells) {
    if (first.length == choices.size()) {
      cells.addObservations(first, row.observations());
      measures.forEach(measure -> cells.add(first, measure, partial(row, measure)));
      return;
    }
    for (Member member : choices.get(first.length)) {
      int[] longer = Arrays.copyOf(first, first.length + 1);
      longer[first.length] = member.ordinal();
      add(row, choices, longer, measures, cells);
    }
  }

  /** The back end counts values, where a measure counts the members above them. */
  private Partial partial(Cuboid.Row row, Measure measure) {
    Partial partial = row.partial(measure);
    return countedUpper(measure)
        .map(
            level ->
                partial.mapDistinct(
                    value -> counted(List.of(asked(level).member((Integer) value)), level)))
        .orElse(partial);
  }

  /**
   * An observation with two values under one member counts once, which only the store can see to.
   */
  private Cuboid memberByMember(Subcube subcube, Level level, QueryContext context) {
    List<Level> others = subcube.levels().stream().filter(other -> !other.equals(level)).toList();
    Set<Member> members = new LinkedHashSet<>();
    gather(Subcube.of(subcube.cube(), List.of(level), subcube.filter(), List.of()), context)
        .rows()
        .forEach(row -> members.add(row.member(0)));
    Cuboid.Builder cells = new Cuboid.Builder(subcube.levels(), subcube.measures());
    for (Member member : members) {
      context.check();
      Condition filter =
          Condition.allOf(
              List.of(subcube.filter(), new Condition.MemberIn(level, List.of(member))));
      for (Cuboid.Row row :
          answer(Subcube.of(subcube.cube(), others, filter, subcube.measures()), context).rows()) {
        List<Member> cell = new ArrayList<>(row.members());
        cell.add(subcube.levels().indexOf(level), member);
        cells.add(cell, row);
      }
    }
    return cells.build();
  }

  /**
   * Divides a filter into filters on values, of which at most one leads a value to any one cell.
   */
  private List<Part> parts(Condition filter, List<Level> grouped) {
    Condition resolved =
        filter.mapLeaves(
            leaf ->
                leaf instanceof Condition.AttributeIs test && folds.covers(test.level())
                    ? test.resolve()
                    : leaf);
    List<Part> parts = List.of(new Part(resolved, Map.of()));
    for (Hierarchy hierarchy :
        resolved.testedLevels().stream()
            .filter(folds::covers)
            .map(Level::hierarchy)
            .distinct()
            .toList()) {
      ValueFilter values =
          filters.computeIfAbsent(
              hierarchy, unused -> new ValueFilter(hierarchy, folds.totalsOf(hierarchy)));
      Optional<Level> level =
          grouped.stream().filter(each -> each.hierarchy().equals(hierarchy)).findFirst();
      List<Part> finer = new ArrayList<>();
      for (Part part : parts) {
        for (ValueFilter.Share share : values.divide(part.filter(), level)) {
          Map<Level, Map<Member, List<Member>>> cells = new HashMap<>(part.cells());
          level.ifPresent(own -> cells.put(own, share.cells()));
          finer.add(new Part(share.filter(), cells));
        }
      }
      parts = finer;
    }
    return parts.stream().filter(part -> !part.filter().equals(Condition.never())).toList();
  }

  /** Returns the test for the totals and details that count in the cell of a listing. */
  private Condition counting(Listing listing, QueryContext context) {
    Measure measure =
        listing.measures().size() == 1 ? listing.measures().get(0) : listing.cube().observations();
    Cuboid rows =
        gather(Subcube.of(listing.cube(), List.of(), listing.filter(), List.of(measure)), context);
    List<Cuboid.Row> kept = new Overlaps(folds.totals(), 0).counting(rows.rows(), measure);
    return kept.isEmpty()
        ? Condition.never()
        : new Condition.TupleIn(rows.levels(), kept.stream().map(Cuboid.Row::members).toList());
  }

  private Observation folded(Observation observation, Listing listing) {
    Function<Level, List<Member>> values =
        level -> observation.members().getOrDefault(asked(level), List.of());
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
    return mapping.countedBy(measure).filter(this::isUpper);
  }

  private boolean isUpper(Level level) {
    return folds.covers(level) && !level.isBase();
  }

  private Level asked(Level level) {
    return isUpper(level) ? level.hierarchy().base() : level;
  }
}
