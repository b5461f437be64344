package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.quboid.cube.Warning;

/** Links from members to their parents, without cycles and without links that others imply. */
final class Ancestry {
  private final Map<Node, List<Node>> parents = new HashMap<>();
  private final Set<Node> topDown = new LinkedHashSet<>();

  /**
   * Reads links, in which each parent is a key too.
   *
   * @param isTop tells where a cycle is best broken
   * @param cycles hears of each child and parent whose link is dropped
   */
  Ancestry(Map<Node, List<Node>> links, Predicate<Node> isTop, BiConsumer<Node, Node> cycles) {
    links.forEach((child, own) -> parents.put(child, new ArrayList<>(own)));
    sort(isTop, cycles);
    parents.replaceAll((child, own) -> own.size() < 2 ? own : nearest(own));
  }

  /** Returns all that lies above a member. */
  static Set<Node> of(Node member, Function<Node, List<Node>> parents) {
    Set<Node> found = new HashSet<>();
    Deque<Node> left = new ArrayDeque<>(parents.apply(member));
    while (!left.isEmpty()) {
      Node next = left.pop();
      if (found.add(next)) {
        left.addAll(parents.apply(next));
      }
    }
    return found;
  }

  /** Returns the members, each after its parents. */
  List<Node> topDown() {
    return List.copyOf(topDown);
  }

  List<Node> parentsOf(Node member) {
    return parents.getOrDefault(member, List.of());
  }

  /**
   * Gives each member a level. One that declares none goes just above its children, else just below
   * its parents, else as low as the declared levels go. With none declared, roots are on level 0.
   */
  Map<Node, Integer> tiers(Map<Node, Integer> declared) {
    Map<Node, Integer> tiers = new HashMap<>(declared);
    Map<Node, Integer> heights = new HashMap<>();
    List<Node> bottomUp = new ArrayList<>(topDown);
    Collections.reverse(bottomUp);
    for (Node member : bottomUp) {
      Integer tier = tiers.get(member);
      for (Node parent : parentsOf(member)) {
        heights.merge(parent, heights.getOrDefault(member, 0) + 1, Math::max);
        if (tier != null && !declared.containsKey(parent)) {
          tiers.merge(parent, tier - 1, Math::min);
        }
      }
    }
    OptionalInt lowest = declared.values().stream().mapToInt(Integer::intValue).max();
    for (Node member : topDown) {
      if (!tiers.containsKey(member)) {
        tiers.put(
            member,
            parentsOf(member).stream()
                .mapToInt(parent -> requireNonNull(tiers.get(parent)) + 1)
                .max()
                .orElse(
                    lowest.isPresent() ? lowest.getAsInt() - heights.getOrDefault(member, 0) : 0));
      }
    }
    return tiers;
  }

  private List<Node> nearest(List<Node> candidates) {
    Set<Node> implied = new HashSet<>();
    candidates.forEach(parent -> implied.addAll(of(parent, this::parentsOf)));
    return candidates.stream().filter(parent -> !implied.contains(parent)).toList();
  }

  /** A search in depth, on a stack of its own, since a chain may be as long as the data likes. */
  private void sort(Predicate<Node> isTop, BiConsumer<Node, Node> cycles) {
    for (Node start : Terms.sorted(parents.keySet().stream())) {
      List<Node> path = new ArrayList<>(List.of(start));
      Set<Node> open = new HashSet<>(path);
      while (!path.isEmpty()) {
        Node last = path.get(path.size() - 1);
        Optional<Node> next =
            parentsOf(last).stream().filter(parent -> !topDown.contains(parent)).findFirst();
        if (next.isEmpty()) {
          topDown.add(last);
          open.remove(path.remove(path.size() - 1));
        } else if (open.add(next.get())) {
          path.add(next.get());
        } else {
          List<Node> cycle = path.subList(path.indexOf(next.get()), path.size());
          Node top =
              cycle.stream().filter(isTop).findFirst().orElse(Terms.sorted(cycle.stream()).get(0));
          Node parent = cycle.get((cycle.indexOf(top) + 1) % cycle.size());
          parentsOf(top).remove(parent);
          cycles.accept(top, parent);
          path.subList(path.indexOf(top) + 1, path.size()).clear();
          open = new HashSet<>(path);
        }
      }
    }
  }

  /** Reads links, and warns of those that close a cycle in a dimension. */
  static Ancestry reported(
      Map<Node, List<Node>> links,
      Predicate<Node> isTop,
      String dimension,
      Consumer<Warning> warnings) {
    List<String> broken = new ArrayList<>();
    Ancestry ancestry =
        new Ancestry(
            links,
            isTop,
            (child, parent) ->
                broken.add(
                    LevelProfiler.shown(child) + " to its parent " + LevelProfiler.shown(parent)));
    if (!broken.isEmpty()) {
      warnings.accept(
          new Warning(
              "member-cycle",
              "Ignored in "
                  + dimension
                  + " for closing a cycle: "
                  + Facts.counted(broken.size(), "link")
                  + ", such as that from "
                  + broken.get(0)
                  + "."));
    }
    return ancestry;
  }
}
