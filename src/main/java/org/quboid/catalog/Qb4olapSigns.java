package org.quboid.catalog;

import static org.quboid.catalog.Qb4olapLevels.CHILD;
import static org.quboid.catalog.Qb4olapLevels.MEMBER;
import static org.quboid.catalog.Vocabulary.EXACT_MATCH;
import static org.quboid.catalog.Vocabulary.SAME_AS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/**
 * Looks for signs that steps do not describe a hierarchy. Each search starts from members, so that
 * a regular cube costs no pass over its observations.
 *
 * @param toValue leads from an observation to its value on the bottom level
 */
record Qb4olapSigns(Probe probe, Qb4olapLevels levels, Link toValue) {
  /** Whether an overlay has members or parents of which the store knows nothing. */
  boolean isOverlaid(Qb4olapPath path) {
    return probe
        .overlay()
        .filter(
            overlay ->
                path.climb().levels().stream()
                        .anyMatch(level -> overlay.finds(levels.guard(level).on(MEMBER), MEMBER))
                    || path.ascents()
                        .anyMatch(
                            step ->
                                hasAny(
                                    step.child(),
                                    overlay.values(
                                        levels.link(step.property()).between(CHILD, MEMBER),
                                        CHILD))))
        .isPresent();
  }

  private boolean hasAny(Node level, List<Node> resources) {
    return probe.listings(CHILD, resources).stream()
        .anyMatch(
            listing ->
                !levels.declares(level)
                    || probe.finds(
                        Clause.concat(List.of(listing), levels.guard(level).on(CHILD)), CHILD));
  }

  /** Whether observations may name members by other IRIs, or members of upper levels. */
  boolean mayHaveOtherValues(List<Qb4olapPath> paths) {
    Node bottom = paths.get(0).level(0);
    if (!levels.declares(bottom)) {
      return false;
    }
    List<List<Clause>> signs = new ArrayList<>();
    for (Node same : List.of(SAME_AS, EXACT_MATCH)) {
      if (probe.overlay().filter(overlay -> overlay.uses(same)).isPresent()) {
        return true;
      }
      if (probe.uses(same)) {
        signs.add(
            Clause.concat(
                levels.guard(bottom).on(CHILD), List.of(new Clause.Match(CHILD, same, MEMBER))));
        signs.add(
            Clause.concat(
                levels.guard(bottom).on(CHILD), List.of(new Clause.Match(MEMBER, same, CHILD))));
      }
    }
    paths.stream()
        .flatMap(path -> path.climb().steps().stream())
        .map(Ascent::parent)
        .distinct()
        .filter(levels::declares)
        .forEach(
            level ->
                signs.add(
                    Clause.concat(
                        levels.guard(level).on(CHILD), toValue.between(Facts.OBSERVATION, CHILD))));
    return levels.findsAny(signs);
  }

  /** Whether some member may have its parent elsewhere than on the next level. */
  boolean mayBeIrregular(Qb4olapPath path) {
    List<List<Clause>> signs = new ArrayList<>();
    for (Ascent loop : path.loop().stream().toList()) {
      if (!levels.declares(loop.child())) {
        return true;
      }
      signs.add(linked(levels.guard(loop.child()).on(CHILD), loop.property(), loop.parent()));
    }
    for (int lower = 0; lower < path.top(); lower++) {
      Ascent step = path.step(lower);
      if (lower > 0 && !levels.declares(step.child())) {
        continue;
      }
      Var next = Var.alloc("next");
      List<Clause> orphans =
          Clause.concat(
              levels.declares(step.child())
                  ? levels.guard(step.child()).on(CHILD)
                  : toValue.between(Facts.OBSERVATION, CHILD),
              List.of(
                  new Clause.Filter(
                      Expressions.notExists(
                          Clause.concat(
                              levels.link(step).between(CHILD, next),
                              levels.guard(step).on(next))))));
      for (int upper = lower; upper <= path.top(); upper++) {
        Node level = path.level(upper);
        if (upper != lower + 1 && levels.declares(level)) {
          path.between(lower, upper)
              .forEach(property -> signs.add(linked(orphans, property, level)));
        }
      }
    }
    return levels.findsAny(signs);
  }

  private List<Clause> linked(List<Clause> children, Node property, Node level) {
    return Stream.of(
            levels.guard(level).on(MEMBER), levels.link(property).between(CHILD, MEMBER), children)
        .flatMap(List::stream)
        .toList();
  }
}
