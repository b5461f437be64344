package org.quboid.engine.across;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;

/**
 * Hierarchies of different cubes that are one. A cube may end above the others, but it has every
 * level from the top down to there, so each cube rolls up its own observations.
 *
 * @param sources in the order of their cubes
 * @param tiers from the top down, the levels that are one
 */
record SharedHierarchy(List<Hierarchy> sources, List<List<Level>> tiers) {
  /** What would come of adding a hierarchy to the shared one at an index. */
  private record Match(int index, Hierarchy added, double weight, SharedHierarchy result) {}

  /** Puts each hierarchy of some dimensions into one of the results. */
  static List<SharedHierarchy> of(List<Dimension> dimensions, Likeness likeness) {
    List<SharedHierarchy> shared = new ArrayList<>();
    for (Dimension dimension : dimensions) {
      Set<Integer> extended = new HashSet<>();
      List<Hierarchy> left = new ArrayList<>(dimension.hierarchies());
      for (Match match : matches(shared, dimension, likeness)) {
        if (!extended.contains(match.index()) && left.remove(match.added())) {
          extended.add(match.index());
          shared.set(match.index(), match.result());
        }
      }
      left.forEach(
          hierarchy ->
              shared.add(
                  new SharedHierarchy(
                      List.of(hierarchy), offered(hierarchy).stream().map(List::of).toList())));
    }
    // Clients take the first as the default, so it should be one that all measures have.
    shared.sort(Comparator.comparingInt(hierarchy -> -hierarchy.sources().size()));
    return shared;
  }

  /** Returns the levels of its sources that are in no tier. */
  List<Level> leftOut() {
    return sources.stream()
        .flatMap(source -> offered(source).stream())
        .filter(level -> tiers.stream().noneMatch(tier -> tier.contains(level)))
        .toList();
  }

  /** Returns the tiers below those that are offered. There are none unless all have one shape. */
  List<List<Level>> hiddenTiers() {
    int depth = sources.get(0).everyLevel().size();
    boolean alike =
        leftOut().isEmpty()
            && sources.stream()
                .allMatch(
                    source ->
                        source.everyLevel().size() == depth
                            && offered(source).size() == tiers.size());
    return IntStream.range(1 + tiers.size(), alike ? depth : 0)
        .mapToObj(index -> sources.stream().map(source -> source.everyLevel().get(index)).toList())
        .toList();
  }

  /** Returns the matches of one IRI or name, the best first; without any, the best of the rest. */
  private static List<Match> matches(
      List<SharedHierarchy> shared, Dimension dimension, Likeness likeness) {
    List<Match> named =
        matches(
            shared,
            dimension,
            likeness,
            (one, other) ->
                likeness.areSame(one, other) || one.name().equalsIgnoreCase(other.name()));
    return named.isEmpty()
        ? matches(shared, dimension, likeness, (one, other) -> true).stream().limit(1).toList()
        : named;
  }

  private static List<Match> matches(
      List<SharedHierarchy> shared,
      Dimension dimension,
      Likeness likeness,
      BiPredicate<Hierarchy, Hierarchy> tried) {
    List<Match> matches = new ArrayList<>();
    for (int index = 0; index < shared.size(); index++) {
      SharedHierarchy known = shared.get(index);
      for (Hierarchy hierarchy : dimension.hierarchies()) {
        if (known.sources().stream().anyMatch(source -> tried.test(source, hierarchy))) {
          Alignment alignment = Alignment.of(known.tiers(), offered(hierarchy), likeness);
          SharedHierarchy result =
              new SharedHierarchy(
                  Stream.concat(known.sources().stream(), Stream.of(hierarchy)).toList(),
                  alignment.tiers());
          if (alignment.weight() > 0 && result.tiers().get(0).size() == result.sources().size()) {
            matches.add(new Match(index, hierarchy, alignment.weight(), result));
          }
        }
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match.weight()));
    return matches;
  }

  private static List<Level> offered(Hierarchy hierarchy) {
    return hierarchy.levels().stream().filter(level -> !level.isAll()).toList();
  }
}
