package org.quboid.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.catalog.Qb4olapHierarchy.Ascent;
import org.quboid.catalog.Qb4olapHierarchy.Climb;
import org.quboid.cube.Identity;

/**
 * One way through a QB4OLAP hierarchy. Its levels are numbered from 0 at the bottom.
 *
 * @param climb the steps between different levels, without one to All
 * @param loop leads from the top level to itself
 * @param declaresLoop if not, only the members can tell that there is one
 * @param beside for each step, the properties by which a member may name a parent on its own level
 * @param foreign the steps that only other hierarchies have, whose links are no skips
 */
record Qb4olapPath(
    Identity identity,
    String allIri,
    Optional<Identity> allLevel,
    Climb climb,
    Optional<Ascent> loop,
    boolean declaresLoop,
    List<List<Node>> beside,
    Set<Ascent> foreign) {
  int top() {
    return climb.steps().size();
  }

  Node level(int index) {
    return index == 0 ? climb.start() : step(index - 1).parent();
  }

  /** Returns the step that leads up from a level. */
  Ascent step(int index) {
    return climb.steps().get(index);
  }

  /** Returns the properties that may lead from a level to itself or to one above it. */
  List<Node> between(int lower, int upper) {
    return lower == upper
        ? beside.get(lower)
        : Stream.of(step(lower), step(upper - 1))
            .map(Ascent::property)
            .distinct()
            .filter(property -> !foreign.contains(new Ascent(level(lower), level(upper), property)))
            .toList();
  }

  /** Returns the steps and the loop. */
  Stream<Ascent> ascents() {
    return Stream.concat(climb.steps().stream(), loop.stream());
  }
}
