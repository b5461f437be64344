package org.quboid.catalog;

import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/**
 * Finds where the observations of one cube have each component: on themselves, on their slices or
 * on their data set, and perhaps under another property that means the same. The data decides,
 * since qb:componentAttachment is often missing.
 */
final class Attachments {
  private final Probe probe;
  private final Schema schema;
  private final Guard facts;
  private final Link toDataSet;
  private final Set<Node> components;
  private final Statements ofDataSets = new Statements();
  private final Map<Node, Link> links = new HashMap<>();

  /** {@code components} are the cube's properties, none of which stands in for another. */
  Attachments(
      Probe probe,
      Schema schema,
      Memberships memberships,
      List<Node> dataSets,
      Set<Node> components) {
    this.probe = probe;
    this.schema = schema;
    this.components = components;
    this.facts = memberships.of(dataSets);
    this.toDataSet = memberships.link();
    List<Node> properties =
        Stream.concat(components.stream(), Stream.of(Vocabulary.UNIT_MEASURE))
            .flatMap(this::spellings)
            .distinct()
            .toList();
    for (Clause listing : probe.listings(Statements.SUBJECT, dataSets)) {
      ofDataSets.fetch(probe, Clause.concat(List.of(listing), Statements.with(properties)));
    }
  }

  Guard facts() {
    return facts;
  }

  Link of(Node property) {
    return links.computeIfAbsent(property, this::find);
  }

  /** Whether some observation has a property that is none of the components. */
  boolean isUsed(Node property) {
    return !components.contains(property)
        && probe.uses(property)
        && probe.finds(values(of(property)), VALUE);
  }

  /** Returns a pattern for each observation with each value that a link gives it. */
  List<Clause> values(Link link) {
    return Clause.concat(facts.on(OBSERVATION), link.between(OBSERVATION, VALUE));
  }

  private Stream<Node> spellings(Node property) {
    return Stream.concat(
            Stream.of(property),
            Stream.concat(
                    schema.equivalents(property).stream(),
                    schema.statements().subjects(Vocabulary.SUB_PROPERTY_OF, property).stream())
                .filter(other -> other.isURI() && !components.contains(other)))
        .distinct();
  }

  private Link find(Node property) {
    List<Link> candidates = new ArrayList<>();
    for (Node spelling : spellings(property).toList()) {
      Link direct = new Link.Property(spelling);
      candidates.add(direct);
      if (probe.uses(Vocabulary.OBSERVATION)) {
        candidates.add(new Link.Path(new Link.Inverse(Vocabulary.OBSERVATION), direct));
      }
      if (!ofDataSets.subjects(spelling).isEmpty()) {
        candidates.add(new Link.Path(toDataSet, direct));
      }
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    Optional<Link> found = Optional.empty();
    for (Link candidate : candidates) {
      List<Clause> lacking =
          found.stream()
              .<Clause>map(
                  link ->
                      new Clause.Filter(
                          Expressions.notExists(link.between(OBSERVATION, Var.alloc("given")))))
              .toList();
      if (probe.finds(Clause.concat(values(candidate), lacking), VALUE)) {
        found =
            Optional.of(
                found.<Link>map(link -> new Link.Fallback(link, candidate)).orElse(candidate));
      }
    }
    return found.orElse(candidates.get(0));
  }
}
