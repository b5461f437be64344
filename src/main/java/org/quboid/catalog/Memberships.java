package org.quboid.catalog;

import static org.quboid.catalog.Facts.VALUE;
import static org.quboid.catalog.Vocabulary.DATA_SET;
import static org.quboid.catalog.Vocabulary.MISSPELT_DATA_SET;
import static org.quboid.catalog.Vocabulary.OBSERVATION;
import static org.quboid.catalog.Vocabulary.OBSERVATION_CLASS;
import static org.quboid.catalog.Vocabulary.SLICE;
import static org.quboid.catalog.Vocabulary.STRUCTURE;
import static org.quboid.catalog.Vocabulary.TYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** Finds the observations of data sets, by qb:dataSet or by what publishers write in its place. */
final class Memberships {
  private static final Guard UNATTACHED =
      new Guard.Both(new Guard.Has(TYPE, OBSERVATION_CLASS), new Guard.Lacks(DATA_SET));

  private final Link link;
  private final Optional<Node> adopter;

  Memberships(Probe probe, Schema schema) {
    Link found = new Link.Property(DATA_SET);
    List<Link> others = new ArrayList<>();
    if (probe.uses(MISSPELT_DATA_SET)) {
      others.add(new Link.Property(MISSPELT_DATA_SET));
    }
    if (probe.uses(OBSERVATION)) {
      others.add(new Link.Path(new Link.Inverse(OBSERVATION), new Link.Inverse(SLICE)));
      others.add(new Link.Inverse(OBSERVATION));
    }
    for (Link other : others) {
      List<Clause> more =
          Clause.concat(
              other.between(Facts.OBSERVATION, VALUE),
              List.of(
                  new Clause.Filter(
                      Expressions.notExists(
                          found.between(Facts.OBSERVATION, Var.alloc("named"))))));
      // The store does not know the structures that an overlay gives.
      boolean needed =
          probe.overlay().isPresent()
              ? probe.listings(VALUE, schema.dataSets()).stream()
                  .anyMatch(listing -> probe.finds(Clause.concat(List.of(listing), more), VALUE))
              : probe.finds(
                  Clause.concat(
                      more, List.of(new Clause.Match(VALUE, STRUCTURE, Var.alloc("structure")))),
                  VALUE);
      if (needed) {
        found = new Link.Fallback(found, other);
      }
    }
    this.link = found;
    this.adopter = findAdopter(probe, schema, found);
  }

  /** Returns the way from an observation to its data set. */
  Link link() {
    return link;
  }

  Guard of(List<Node> dataSets) {
    if (dataSets.size() == 1 && adopter.equals(Optional.of(dataSets.get(0)))) {
      return UNATTACHED;
    }
    return dataSets.size() == 1 && link instanceof Link.Property property
        ? new Guard.Has(property.property(), dataSets.get(0))
        : new Guard.Reaches(link, dataSets);
  }

  boolean adopts() {
    return adopter.isPresent();
  }

  List<Warning> warnings(List<Node> dataSets) {
    return of(dataSets).equals(UNATTACHED)
        ? List.of(
            new Warning(
                "adopted-observations",
                "No observation names this data set. Those with no qb:dataSet are taken as its own, since they have its measures and fit no other."))
        : List.of();
  }

  /** Observations that name no data set can only be meant for the one that has their measures. */
  private static Optional<Node> findAdopter(Probe probe, Schema schema, Link link) {
    List<Node> dataSets = schema.dataSets();
    if (!(link instanceof Link.Property)) {
      return Optional.empty();
    }
    List<Node> empty =
        dataSets.stream()
            .filter(
                dataSet ->
                    !probe.finds(link.between(Facts.OBSERVATION, dataSet), Facts.OBSERVATION))
            .toList();
    if (empty.isEmpty() || !probe.finds(UNATTACHED.on(Facts.OBSERVATION), Facts.OBSERVATION)) {
      return Optional.empty();
    }
    List<Node> fitting =
        dataSets.stream()
            .filter(
                dataSet ->
                    schema
                        .ranks(schema.components(schema.structures(dataSet)), Schema.Role.MEASURE)
                        .keySet()
                        .stream()
                        .anyMatch(
                            measure ->
                                probe.finds(
                                    Clause.concat(
                                        UNATTACHED.on(Facts.OBSERVATION),
                                        List.of(
                                            new Clause.Match(Facts.OBSERVATION, measure, VALUE))),
                                    VALUE)))
            .limit(2)
            .toList();
    return fitting.size() == 1 && empty.containsAll(fitting)
        ? Optional.of(fitting.get(0))
        : Optional.empty();
  }
}
