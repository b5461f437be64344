package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.CHILD_LEVEL;
import static org.quboid.catalog.Vocabulary.HAS_LEVEL;
import static org.quboid.catalog.Vocabulary.IN_HIERARCHY;
import static org.quboid.catalog.Vocabulary.PARENT_LEVEL;
import static org.quboid.catalog.Vocabulary.ROLLUP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.QuboidException;

/** A hierarchy as the schema declares it: a graph of levels, which may fork. */
record Qb4olapHierarchy(Node node, List<Node> levels, List<Ascent> steps) {
  private static final int MOST_PATHS = 64;

  /** A hierarchy step, with the property that leads from child members to their parents. */
  record Ascent(Node child, Node parent, Node property) {
    boolean isLoop() {
      return child.equals(parent);
    }
  }

  /** A way from a level to a top. Its last step alone may lead from a level to itself. */
  record Climb(Node start, List<Ascent> steps) {
    List<Node> levels() {
      return Stream.concat(Stream.of(start), steps.stream().map(Ascent::parent)).toList();
    }

    boolean endsInLoop() {
      return !steps.isEmpty() && steps.get(steps.size() - 1).isLoop();
    }

    Climb then(Ascent step) {
      return new Climb(start, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    Climb withoutLastStep() {
      return new Climb(start, steps.subList(0, steps.size() - 1));
    }

    Node top() {
      return steps.isEmpty() ? start : steps.get(steps.size() - 1).parent();
    }
  }

  /** Returns the hierarchy of a level that is in none. */
  static Qb4olapHierarchy flat(Node level) {
    return new Qb4olapHierarchy(level, List.of(level), List.of());
  }

  static List<Qb4olapHierarchy> containing(Node level, Statements schema) {
    Stream<Node> ofSteps =
        schema.subjects(IN_HIERARCHY).stream()
            .flatMap(step -> schema.objects(step, IN_HIERARCHY).stream());
    return Terms.sorted(Stream.concat(schema.subjects(HAS_LEVEL, level).stream(), ofSteps)).stream()
        .map(hierarchy -> read(hierarchy, schema))
        .filter(hierarchy -> hierarchy.levels().contains(level))
        .toList();
  }

  private static Qb4olapHierarchy read(Node hierarchy, Statements schema) {
    List<Node> listed = schema.objects(hierarchy, HAS_LEVEL);
    Set<Ascent> steps = new TreeSet<>(Comparator.comparing(Ascent::toString));
    for (Node step : schema.subjects(CHILD_LEVEL)) {
      List<Node> owners = schema.objects(step, IN_HIERARCHY);
      List<Node> rollups = schema.objects(step, ROLLUP);
      for (Node child : schema.objects(step, CHILD_LEVEL)) {
        for (Node parent : schema.objects(step, PARENT_LEVEL)) {
          if (owners.isEmpty()
              ? listed.containsAll(List.of(child, parent))
              : owners.contains(hierarchy)) {
            (rollups.isEmpty() ? List.of(BROADER) : rollups)
                .forEach(property -> steps.add(new Ascent(child, parent, property)));
          }
        }
      }
    }
    Stream<Node> linked = steps.stream().flatMap(step -> Stream.of(step.child(), step.parent()));
    return new Qb4olapHierarchy(
        hierarchy, Terms.sorted(Stream.concat(listed.stream(), linked)), List.copyOf(steps));
  }

  boolean beginsAt(Node level) {
    return steps.stream()
        .noneMatch(step -> step.parent().equals(level) && !step.child().equals(level));
  }

  boolean isBelow(Node lower, Node upper) {
    Set<Node> reached = new HashSet<>(Set.of(lower));
    for (int round = 0; round < levels.size(); round++) {
      steps.stream()
          .filter(step -> reached.contains(step.child()))
          .map(Ascent::parent)
          .toList()
          .forEach(reached::add);
    }
    return !lower.equals(upper) && reached.contains(upper);
  }

  /** Returns every way up from a level. A step back to a level already passed is reported. */
  List<Climb> climbs(Node start, Consumer<Ascent> cycles) {
    List<Climb> climbs = new ArrayList<>();
    extend(new Climb(start, List.of()), climbs, cycles);
    return climbs;
  }

  private void extend(Climb climb, List<Climb> climbs, Consumer<Ascent> cycles) {
    int before = climbs.size();
    for (Ascent step : steps) {
      if (step.child().equals(climb.top())) {
        if (step.isLoop()) {
          climbs.add(climb.then(step));
        } else if (climb.levels().contains(step.parent())) {
          cycles.accept(step);
        } else {
          extend(climb.then(step), climbs, cycles);
        }
      }
    }
    if (climbs.size() == before) {
      climbs.add(climb);
    }
    if (climbs.size() > MOST_PATHS) {
      throw QuboidException.unsupported(
          "The hierarchy <"
              + node
              + "> has more than "
              + MOST_PATHS
              + " paths from its bottom level to a top.");
    }
  }
}
