package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Literal;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Triples fetched from a store. Answers come in a fixed order, whatever order they came in. */
final class Statements {
  static final Var SUBJECT = Var.alloc("subject");
  static final Var PROPERTY = Var.alloc("property");
  static final Var OBJECT = Var.alloc("object");

  private final Map<Node, Map<Node, List<Node>>> byProperty = new HashMap<>();

  private final Map<Node, Map<Node, List<Node>>> inverses = new HashMap<>();

  /** Adds the triples that a pattern over the three variables matches. */
  void fetch(Probe probe, List<Clause> pattern) {
    probe.selectEverywhere(
        Select.of(pattern, SUBJECT, PROPERTY, OBJECT),
        row -> add(row.get(SUBJECT), row.get(PROPERTY), row.get(OBJECT)));
  }

  /** Adds what some properties say of some resources. */
  void fetchAbout(Probe probe, Collection<Node> subjects, Collection<Node> properties) {
    fetchAt(probe, SUBJECT, subjects, properties);
  }

  /** Adds the triples of some properties that lead to some resources. */
  void fetchLeadingTo(Probe probe, Collection<Node> objects, Collection<Node> properties) {
    fetchAt(probe, OBJECT, objects, properties);
  }

  private void fetchAt(
      Probe probe, Var end, Collection<Node> resources, Collection<Node> properties) {
    for (Clause listing : probe.listings(end, resources)) {
      for (Node property : properties) {
        if (probe.uses(property)) {
          probe.selectEverywhere(
              Select.of(
                  List.of(listing, new Clause.Match(SUBJECT, property, OBJECT)), SUBJECT, OBJECT),
              row -> add(row.get(SUBJECT), property, row.get(OBJECT)));
        }
      }
    }
  }

  void add(Node subject, Node property, Node object) {
    if (Denormalization.isAdded(property)
        || (property.equals(Vocabulary.SUB_PROPERTY_OF) && Denormalization.isAdded(subject))) {
      return;
    }
    inverses.remove(property);
    byProperty
        .computeIfAbsent(property, unused -> new HashMap<>())
        .computeIfAbsent(subject, unused -> new ArrayList<>(1))
        .add(object);
  }

  /** Forgets what a property says of a resource, and returns it. */
  List<Node> remove(Node subject, Node property) {
    List<Node> objects = objects(subject, property);
    if (!objects.isEmpty()) {
      inverses.remove(property);
      requireNonNull(byProperty.get(property)).remove(subject);
    }
    return objects;
  }

  /** Returns a pattern for the triples of some properties. */
  static List<Clause> with(Collection<Node> properties) {
    return List.of(
        Clause.Values.of(PROPERTY, properties), new Clause.Match(SUBJECT, PROPERTY, OBJECT));
  }

  List<Node> objects(Node subject, Node property) {
    List<Node> objects =
        byProperty.getOrDefault(property, Map.of()).getOrDefault(subject, List.of());
    return objects.size() < 2 ? objects : Terms.sorted(objects.stream());
  }

  /** Returns what any of some properties leads to from a resource. */
  List<Node> objects(Node subject, List<Node> properties) {
    return Terms.sorted(
        properties.stream().flatMap(property -> objects(subject, property).stream()));
  }

  List<Node> subjects(Node property) {
    return Terms.sorted(byProperty.getOrDefault(property, Map.of()).keySet().stream());
  }

  List<Node> subjects(Node property, Node object) {
    return Terms.sorted(
        inverses.computeIfAbsent(property, this::invert).getOrDefault(object, List.of()).stream());
  }

  private Map<Node, List<Node>> invert(Node property) {
    Map<Node, List<Node>> subjects = new HashMap<>();
    byProperty
        .getOrDefault(property, Map.of())
        .forEach(
            (subject, objects) ->
                objects.forEach(
                    object ->
                        subjects
                            .computeIfAbsent(object, unused -> new ArrayList<>(1))
                            .add(subject)));
    return subjects;
  }

  /** Returns what a property leads to from a resource, or its inverse leads from. */
  List<Node> related(Node resource, Node property, Node inverse) {
    return Terms.sorted(
        Stream.concat(objects(resource, property).stream(), subjects(inverse, resource).stream()));
  }

  /** Returns every IRI that is a subject or an object. */
  List<Node> iris() {
    return Terms.sorted(
        byProperty.values().stream()
            .flatMap(triples -> triples.entrySet().stream())
            .flatMap(entry -> Stream.concat(Stream.of(entry.getKey()), entry.getValue().stream()))
            .filter(Node::isURI));
  }

  /** Returns the texts that some properties give a resource, blank ones left out. */
  Labels labels(Node subject, List<Node> properties) {
    List<Literal> labels =
        properties.stream()
            .flatMap(property -> objects(subject, property).stream())
            .filter(Node::isLiteral)
            .map(Terms::literal)
            .filter(label -> !label.text().isBlank())
            .distinct()
            .toList();
    return labels.isEmpty() ? Labels.NONE : new Labels(labels);
  }

  /** Returns the first number that some properties give a resource. */
  Optional<BigDecimal> number(Node subject, List<Node> properties) {
    return labels(subject, properties).all().stream()
        .map(label -> Numbers.parse(label.text()))
        .filter(Objects::nonNull)
        .filter(number -> Double.isFinite(number.doubleValue()))
        .findFirst()
        .map(Numbers::toDecimal);
  }

  Identity identity(Node resource, String name) {
    return new Identity(
        name,
        resource.isURI() ? resource.getURI() : "",
        labels(resource, Vocabulary.LABELS),
        labels(resource, Vocabulary.DESCRIPTIONS));
  }
}
