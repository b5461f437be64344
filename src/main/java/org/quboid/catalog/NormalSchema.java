package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.store.syntax.Select;

/**
 * The schema as the specification's normalization would leave it. Unlike {@link Schema}, it knows
 * no dialect and forgives nothing.
 */
final class NormalSchema {
  static final Node REQUIRED = term("componentRequired");
  static final Node ATTACHMENT = term("componentAttachment");
  static final Node SLICE_KEY = term("sliceKey");

  private final Probe probe;
  private final Statements said = new Statements();
  private final Map<String, List<Node>> instances = new HashMap<>();

  NormalSchema(Probe probe) {
    this.probe = probe;
    // One query, since the labels of blank nodes hold only within one reply.
    said.fetch(
        probe,
        Statements.with(
            List.of(
                Vocabulary.STRUCTURE,
                Vocabulary.COMPONENT,
                Vocabulary.DIMENSION,
                Vocabulary.MEASURE,
                Vocabulary.ATTRIBUTE,
                Vocabulary.COMPONENT_PROPERTY,
                REQUIRED,
                ATTACHMENT,
                SLICE_KEY,
                Vocabulary.CODE_LIST,
                Vocabulary.HIERARCHY_ROOT,
                Vocabulary.PARENT_CHILD_PROPERTY,
                Vocabulary.INVERSE_OF)));
    said.fetchAbout(probe, dimensions(), List.of(Vocabulary.RANGE));
  }

  static Node term(String name) {
    return Vocabulary.iri("http://purl.org/linked-data/cube#" + name);
  }

  Statements said() {
    return said;
  }

  /** Whether a query can name a resource. */
  boolean canName(Node resource) {
    return resource.isURI() || (resource.isBlank() && probe.namesBlankNodes());
  }

  /** Returns what is declared to be of a class of the vocabulary. */
  List<Node> typed(String name) {
    return instances.computeIfAbsent(
        name,
        unused -> {
          List<Node> found = new ArrayList<>();
          probe.selectEverywhere(
              Select.of(new Guard.Has(Vocabulary.TYPE, term(name)).on(Facts.VALUE), Facts.VALUE),
              row -> found.add(row.get(Facts.VALUE)));
          return Terms.sorted(found.stream().filter(this::canName));
        });
  }

  List<Node> dimensions() {
    return Terms.sorted(
        Stream.concat(
            typed("DimensionProperty").stream(),
            said.subjects(Vocabulary.DIMENSION).stream()
                .flatMap(component -> said.objects(component, Vocabulary.DIMENSION).stream())));
  }

  boolean isDimension(Node property) {
    return is(property, Vocabulary.DIMENSION, "DimensionProperty");
  }

  boolean isMeasure(Node property) {
    return is(property, Vocabulary.MEASURE, "MeasureProperty");
  }

  boolean isAttribute(Node property) {
    return is(property, Vocabulary.ATTRIBUTE, "AttributeProperty");
  }

  List<Node> components(List<Node> structures) {
    return Terms.sorted(
        structures.stream()
            .flatMap(structure -> said.objects(structure, Vocabulary.COMPONENT).stream()));
  }

  /** Returns the properties that some components or slice keys name. */
  List<Node> properties(List<Node> components) {
    List<Node> roles =
        List.of(
            Vocabulary.DIMENSION,
            Vocabulary.MEASURE,
            Vocabulary.ATTRIBUTE,
            Vocabulary.COMPONENT_PROPERTY);
    return Terms.sorted(
        components.stream()
            .flatMap(component -> said.objects(component, roles).stream())
            .filter(Node::isURI));
  }

  /** Returns the properties of those components that are marked as required, or as optional. */
  List<Node> marked(List<Node> components, boolean required) {
    return properties(
        components.stream()
            .filter(
                component ->
                    said.objects(component, REQUIRED).stream()
                        .anyMatch(mark -> Terms.isTrue(mark) == required))
            .toList());
  }

  private boolean is(Node property, Node role, String type) {
    return !said.subjects(role, property).isEmpty() || typed(type).contains(property);
  }
}
