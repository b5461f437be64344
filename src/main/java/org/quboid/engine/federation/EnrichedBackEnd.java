package org.quboid.engine.federation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Warning;

/** Answers for an enriched cube, by asking the stored one and gathering its rows. */
record EnrichedBackEnd(EnrichedCube cube, BackEnd stored) implements BackEnd {
  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    Stream.concat(subcube.levels().stream(), subcube.filter().testedLevels().stream())
        .filter(cube::isNew)
        .distinct()
        .forEach(level -> warnOfLinks(level, context));
    return cells(subcube, context);
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    Condition filter = new StoredFilters(cube).whole(listing.filter());
    if (filter.equals(Condition.never())) {
      return List.of();
    }
    Listing asked =
        new Listing(
            cube.stored(),
            filter,
            listing.levels().stream().map(cube::source).toList(),
            listing.measures().stream().map(cube::source).toList(),
            listing.skipped(),
            listing.limit());
    return stored.list(asked, context).stream().map(found -> enriched(found, listing)).toList();
  }

  private Observation enriched(Observation found, Listing listing) {
    Map<Level, List<Member>> members = new HashMap<>();
    for (Level level : listing.levels()) {
      members.put(
          level,
          found.members().getOrDefault(cube.source(level), List.of()).stream()
              .flatMap(member -> cube.over(member, level).stream())
              .distinct()
              .toList());
    }
    Map<Measure, Number> values = new HashMap<>();
    found
        .values()
        .forEach(
            (measure, value) -> values.put(cube.cube().measures().get(measure.ordinal()), value));
    return new Observation(found.iri(), members, values);
  }

  private Cuboid cells(Subcube subcube, QueryContext context) {
    return subcube.levels().stream()
        .filter(level -> level.isRemote() && !followsFromRows(level, subcube.levels()))
        .findFirst()
        .map(level -> memberByMember(subcube, level, context))
        .orElseGet(() -> gather(subcube, context));
  }

  /** Whether rows of the stored cube can be put on a level with no observation counted twice. */
  private boolean followsFromRows(Level level, List<Level> grouped) {
    Hierarchy source = cube.source(level).hierarchy();
    boolean alone =
        grouped.stream().filter(other -> cube.source(other).hierarchy().equals(source)).count()
            == 1;
    return (alone && !cube.isNew(level)) || (source.isStrict() && !cube.stored().hasTotals());
  }

  private Cuboid gather(Subcube subcube, QueryContext context) {
    Map<Hierarchy, Level> finest = new LinkedHashMap<>();
    for (Level level : subcube.levels()) {
      Level source = cube.source(level);
      finest.merge(
          source.hierarchy(), source, (one, other) -> one.depth() > other.depth() ? one : other);
    }
    List<Measure> measures = subcube.measures().stream().map(cube::source).toList();
    Cuboid.Builder cells = new Cuboid.Builder(subcube.levels(), subcube.measures());
    for (StoredFilters.Share share :
        new StoredFilters(cube).shares(subcube.filter(), subcube.levels())) {
      Cuboid answer =
          stored.answer(
              Subcube.of(cube.stored(), List.copyOf(finest.values()), share.filter(), measures),
              context);
      List<Hierarchy> columns = answer.levels().stream().map(Level::hierarchy).toList();
      for (Cuboid.Row row : answer.rows()) {
        context.check();
        for (int[] place : places(row, columns, subcube.levels(), share)) {
          cells.addObservations(place, row.observations());
          subcube
              .measures()
              .forEach(measure -> cells.add(place, measure, row.partial(cube.source(measure))));
        }
      }
    }
    return cells.build();
  }

  /** Returns the ordinals of each cell in which a row of the stored cube counts. */
  private List<int[]> places(
      Cuboid.Row row, List<Hierarchy> columns, List<Level> levels, StoredFilters.Share share) {
    List<int[]> places = List.of(new int[levels.size()]);
    for (int column = 0; column < levels.size(); column++) {
      Level level = levels.get(column);
      Level source = cube.source(level);
      Member found = row.member(columns.indexOf(source.hierarchy())).ancestorsOn(source).get(0);
      Set<Member> wanted = share.members().get(level);
      List<int[]> longer = new ArrayList<>(places.size());
      for (Member member : cube.over(found, level)) {
        if (wanted == null || wanted.contains(member)) {
          for (int[] place : places) {
            int[] ordinals = place.clone();
            ordinals[column] = member.ordinal();
            longer.add(ordinals);
          }
        }
      }
      places = longer;
    }
    return places;
  }

  /** Only the store can count an observation once that has two paths to one member. */
  private Cuboid memberByMember(Subcube subcube, Level level, QueryContext context) {
    List<Level> others = subcube.levels().stream().filter(other -> !other.equals(level)).toList();
    int column = subcube.levels().indexOf(level);
    Cuboid inUse =
        gather(Subcube.of(subcube.cube(), List.of(level), subcube.filter(), List.of()), context);
    Cuboid.Builder cells = new Cuboid.Builder(subcube.levels(), subcube.measures());
    for (Cuboid.Row used : inUse.rows()) {
      context.check();
      Condition filter =
          Condition.allOf(List.of(subcube.filter(), new Condition.MemberIn(level, used.members())));
      for (Cuboid.Row row :
          cells(Subcube.of(subcube.cube(), others, filter, subcube.measures()), context).rows()) {
        List<Member> cell = new ArrayList<>(row.members());
        cell.add(column, used.member(0));
        cells.add(cell, row);
      }
    }
    return cells.build();
  }

  /** The catalog cannot warn of these, since it opens without the endpoint. */
  private void warnOfLinks(Level level, QueryContext context) {
    Level below = cube.source(level);
    List<Member> unlinked = new ArrayList<>();
    List<Member> shared = new ArrayList<>();
    for (Member member : below.members()) {
      List<Member> parents = cube.over(member, level);
      if (parents.size() > 1) {
        shared.add(member);
      } else if (member.kind() == Member.Kind.REGULAR
          && parents.get(0).kind() == Member.Kind.UNASSIGNED) {
        unlinked.add(member);
      }
    }
    if (!unlinked.isEmpty()) {
      context.warn(
          new Warning(
              "remote-orphans",
              "No %s was found for %s. What has none is under (Unassigned)."
                  .formatted(level.name(), some(unlinked, below))));
    }
    if (!shared.isEmpty()) {
      context.warn(
          new Warning(
              "remote-several-parents",
              "More than one %s was found for %s. What has several shows under each, and counts once in their total."
                  .formatted(level.name(), some(shared, below))));
    }
  }

  private static String some(List<Member> members, Level level) {
    return members.size()
        + " of the members of "
        + level.name()
        + ", such as "
        + members.get(0).name();
  }
}
