package org.quboid.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.Folds;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Asks a back end about the values of folded dimensions, and places its rows on their levels. */
final class ValueQueries {
  private final BackEnd flat;
  private final Folds folds;
  private final Map<Hierarchy, ValueTree> trees = new ConcurrentHashMap<>();

  /**
   * A part of a question.
   *
   * @param places for a hierarchy, where some values count, if not on all their paths
   */
  private record Part(Condition filter, Map<Hierarchy, Map<Member, List<List<Member>>>> places) {
    List<List<Member>> placesOf(Member value, Set<Level> levels) {
      List<List<Member>> own = places.getOrDefault(value.hierarchy(), Map.of()).get(value);
      return own != null ? own : ValueTree.places(value, levels);
    }
  }

  ValueQueries(BackEnd flat, Folds folds) {
    this.flat = flat;
    this.folds = folds;
  }

  boolean isUpper(Level level) {
    return folds.covers(level) && !level.isBase();
  }

  /** Returns the level that the back end is asked for in the place of one. */
  Level asked(Level level) {
    return isUpper(level) ? level.hierarchy().base() : level;
  }

  /** Whether some value has several paths to the top. */
  boolean forks(Hierarchy hierarchy) {
    return !tree(hierarchy).forked().isEmpty();
  }

  /** Returns the filter in terms of values, for cells of levels none of which is an upper one. */
  Condition onValues(Condition filter, List<Level> grouped) {
    return Condition.anyOf(parts(filter, grouped, Map.of()).stream().map(Part::filter).toList());
  }

  /**
   * Hands over each row of the back end once for each place that its paths lead to.
   *
   * @param columns the levels whose ordinals make a place; any number for a hierarchy
   */
  void place(
      Subcube subcube,
      List<Level> columns,
      QueryContext context,
      BiConsumer<int[], Cuboid.Row> taker) {
    List<Level> asked = columns.stream().map(this::asked).toList();
    Map<Hierarchy, Set<Level>> upper =
        columns.stream()
            .filter(this::isUpper)
            .collect(Collectors.groupingBy(Level::hierarchy, Collectors.toSet()));
    for (Part part : parts(subcube.filter(), subcube.levels(), upper)) {
      Cuboid answer =
          flat.answer(
              Subcube.of(subcube.cube(), asked, part.filter(), subcube.measures()), context);
      int[] sources = asked.stream().mapToInt(answer.levels()::indexOf).toArray();
      for (Cuboid.Row row : answer.rows()) {
        context.check();
        List<int[]> places =
            List.of(Arrays.stream(sources).map(source -> row.member(source).ordinal()).toArray());
        for (Map.Entry<Hierarchy, Set<Level>> levels : upper.entrySet()) {
          Member value = row.member(answer.levels().indexOf(levels.getKey().base()));
          places = moved(places, part.placesOf(value, levels.getValue()), columns);
        }
        places.forEach(place -> taker.accept(place, row));
      }
    }
  }

  /** Returns each of some places with each of some choices in the columns of those members. */
  private static List<int[]> moved(
      List<int[]> places, List<List<Member>> choices, List<Level> columns) {
    List<int[]> moved = new ArrayList<>(places.size() * choices.size());
    for (int[] place : places) {
      for (List<Member> choice : choices) {
        int[] ordinals = place.clone();
        for (Member member : choice) {
          Arrays.setAll(
              ordinals,
              column ->
                  columns.get(column).equals(member.level()) ? member.ordinal() : ordinals[column]);
        }
        moved.add(ordinals);
      }
    }
    return moved;
  }

  /**
   * Divides a filter into filters on values, of which at most one leads a value to any one place.
   */
  private List<Part> parts(
      Condition filter, List<Level> grouped, Map<Hierarchy, Set<Level>> upper) {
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
          new ValueFilter(tree(hierarchy), grouped, upper.getOrDefault(hierarchy, Set.of()));
      List<Part> finer = new ArrayList<>();
      for (Part part : parts) {
        for (ValueFilter.Share share : values.divide(part.filter())) {
          Map<Hierarchy, Map<Member, List<List<Member>>>> places = new HashMap<>(part.places());
          places.put(hierarchy, share.places());
          finer.add(new Part(share.filter(), places));
        }
      }
      parts = finer;
    }
    return parts.stream().filter(part -> !part.filter().equals(Condition.never())).toList();
  }

  private ValueTree tree(Hierarchy hierarchy) {
    return trees.computeIfAbsent(
        hierarchy, unused -> new ValueTree(hierarchy.base(), folds.totalsOf(hierarchy)));
  }
}
