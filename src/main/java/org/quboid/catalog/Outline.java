package org.quboid.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.quboid.config.Formula;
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
 * @param attributes what else observations say, which the configuration may make dimensions of
 */
record Outline(
    Identity identity,
    Guard facts,
    Guard typed,
    List<Axis> dimensions,
    List<Quantity> quantities,
    List<Quantity> attributes,
    List<Warning> warnings) {

  Outline named(Identity other) {
    return new Outline(other, facts, typed, dimensions, quantities, attributes, warnings);
  }

  /**
   * A dimension.
   *
   * @param temporal whether the schema says that it is time, which its name may not tell
   */
  record Axis(Identity identity, List<Route> hierarchies, boolean temporal) {
    Axis(Identity identity, List<Route> hierarchies) {
      this(identity, hierarchies, false);
    }
  }

  /**
   * A hierarchy, given by its top level below All.
   *
   * @param tree if present, it has the members of the levels, and the store gives only the bottom
   */
  record Route(
      Identity identity,
      String allIri,
      Rung top,
      Optional<Identity> allLevel,
      Optional<Tree> tree) {
    Route(Identity identity, String allIri, Rung top, Optional<Identity> allLevel) {
      this(identity, allIri, top, allLevel, Optional.empty());
    }

    Route(Identity identity, String allIri, Rung top) {
      this(identity, allIri, top, Optional.empty());
    }

    Route named(Identity other) {
      return new Route(other, allIri, top, allLevel, tree);
    }

    /** Returns the levels that the store is asked for. */
    List<Rung> stored() {
      return tree.isPresent() ? List.of(bottom()) : rungs();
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
      Map<Attribute, Node> attributes) {
    /** Whether a bottom level tells its members from other values. */
    boolean selects() {
      return declared || guard instanceof Guard.Listed;
    }
  }

  /**
   * A value of the observations, with the aggregates that the schema declares for it.
   *
   * @param formula computes it from other quantities, where observations do not have it
   * @param alone whether each measure has observations of its own, as with qb:measureType
   */
  record Quantity(
      Identity identity,
      Link link,
      List<Aggregator> aggregators,
      Optional<Formula> formula,
      boolean alone) {
    Quantity(Identity identity, Link link, List<Aggregator> aggregators) {
      this(identity, link, aggregators, Optional.empty(), false);
    }

    Quantity named(Identity other) {
      return new Quantity(other, link, aggregators, formula, alone);
    }
  }
}
