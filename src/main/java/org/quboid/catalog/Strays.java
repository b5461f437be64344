package org.quboid.catalog;

import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.counted;
import static org.quboid.catalog.Vocabulary.DATA_SET;
import static org.quboid.catalog.Vocabulary.OBSERVATION_CLASS;
import static org.quboid.catalog.Vocabulary.STRUCTURE;
import static org.quboid.catalog.Vocabulary.TYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Finds the observations that no cube can claim, which would otherwise be lost unseen. */
final class Strays {
  private static final Var NAMED = Var.alloc("dataSet");

  private Strays() {}

  static List<Warning> find(Probe probe, Memberships memberships) {
    try {
      return search(probe, memberships);
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.TIMEOUT) {
        throw failure;
      }
      return List.of(
          new Warning(
              "no-profile",
              "The store could not tell in time whether some observations are in no cube."));
    }
  }

  private static List<Warning> search(Probe probe, Memberships memberships) {
    List<Warning> warnings = new ArrayList<>();
    List<Clause> unattached = unattached(memberships);
    long count = memberships.adopts() ? 0 : probe.tally(unattached, OBSERVATION).distinct();
    if (count > 0) {
      warnings.add(
          new Warning(
              "no-data-set",
              "In no cube: " + counted(count, "observation") + " with no qb:dataSet."));
    }
    Statements said = new Statements();
    said.fetch(
        probe,
        Statements.with(List.of(STRUCTURE, Vocabulary.COMPONENT, Vocabulary.COMPONENT_PROPERTY)));
    Predicate<Node> described =
        dataSet ->
            said.objects(dataSet, STRUCTURE).stream()
                .anyMatch(
                    structure ->
                        !said.objects(
                                structure,
                                List.of(Vocabulary.COMPONENT, Vocabulary.COMPONENT_PROPERTY))
                            .isEmpty());
    // Compared here, since a store may test each observation before it drops the repeats.
    List<Node> undescribed =
        Terms.sorted(
            probe
                .rows(
                    Select.of(List.of(new Clause.Match(OBSERVATION, DATA_SET, NAMED)), NAMED)
                        .withoutRepeats())
                .stream()
                .map(row -> row.get(NAMED))
                .filter(described.negate()));
    if (!undescribed.isEmpty()) {
      warnings.add(
          new Warning(
              "no-structure",
              "In no cube: the observations of "
                  + counted(undescribed.size(), "data set")
                  + " with no qb:structure that has components, such as "
                  + LevelProfiler.shown(undescribed.get(0))
                  + "."));
    }
    return warnings.isEmpty()
        ? warnings
        : new Gaps(probe, new Schema(probe), memberships)
            .disconnection()
            .map(List::of)
            .orElse(warnings);
  }

  /** Returns a pattern for the observations that name no data set. */
  static List<Clause> unattached(Memberships memberships) {
    return Clause.concat(
        new Guard.Has(TYPE, OBSERVATION_CLASS).on(OBSERVATION),
        List.of(
            new Clause.Filter(
                Expressions.notExists(memberships.link().between(OBSERVATION, NAMED)))));
  }
}
