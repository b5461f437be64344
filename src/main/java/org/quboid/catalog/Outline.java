package org.quboid.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;

/**
 * A cube as a reader finds it in a schema, in terms of no vocabulary: its parts, and the patterns
 * that reach them.
 *
 * @param facts lists the observations
 * @param typed tests the class that observations should have, and may lack
 */
record Outline(
    Identity identity,
    Guard facts,
    Guard typed,
    List<Axis> dimensions,
    List<Quantity> quantities,
    List<Warning> warnings) {

  /** A dimension. */
  record Axis(Identity identity, List<Route> hierarchies) {}

  /** A hierarchy, given by its top level below All. */
  record Route(Identity identity, String allIri, Rung top, Optional<Identity> allLevel) {
    Route(Identity identity, String allIri, Rung top) {
      this(identity, allIri, top, Optional.empty());
    }

    Route named(Identity other) {
      return new Route(other, allIri, top, allLevel);
    }

    /** Returns the levels from the top down. */
    List<Rung> rungs() {
      return Stream.iterate(top, Objects::nonNull, Rung::below).toList();
    }

    Rung bottom() {
      List<Rung> rungs = rungs();
      return rungs.get(rungs.size() - 1);
    }
  }

  /**
   * A level, with the way to it. Hierarchies that begin alike have equal rungs.
   *
   * @param link leads here from a member of {@code below}, or from an observation if that is null
   * @param guard tells members from the other resources that the link leads to
   * @param declared whether the guard lists the members; if not, they are what the link reaches
   */
  record Rung(
      Identity identity,
      @Nullable Rung below,
      Link link,
      Guard guard,
      boolean declared,
      Map<Attribute, Node> attributes) {}

  /** A value of the observations, with the aggregates that the schema declares for it. */
  record Quantity(Identity identity, Link link, List<Aggregator> aggregators) {}
}
