package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.AGGREGATE_FUNCTION;
import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.CHILD_LEVEL;
import static org.quboid.catalog.Vocabulary.HAS_ATTRIBUTE;
import static org.quboid.catalog.Vocabulary.HAS_LEVEL;
import static org.quboid.catalog.Vocabulary.IN_DIMENSION;
import static org.quboid.catalog.Vocabulary.IN_HIERARCHY;
import static org.quboid.catalog.Vocabulary.IN_LEVEL;
import static org.quboid.catalog.Vocabulary.LEVEL;
import static org.quboid.catalog.Vocabulary.PARENT_LEVEL;
import static org.quboid.catalog.Vocabulary.QB4O;
import static org.quboid.catalog.Vocabulary.TYPE;
import static org.quboid.catalog.Vocabulary.iri;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;

/** Rewrites what the QB4OLAP vocabularies before 1.2 say, so that no reader has to know them. */
final class OlderQb4olap {
  /** The namespace of 2012, and that of the draft before it. */
  private static final List<String> NAMESPACES =
      List.of(
          "http://purl.org/olap#",
          "http://publishing-multidimensional-data.googlecode.com/git/index.html#ref_qbplus_");

  private static final Node HAS_AGGREGATE = iri(QB4O + "hasAggregateFunction");
  private static final Node LEVEL_COMPONENT = iri(QB4O + "levelComponent");
  private static final Node HIERARCHY_COMPONENT = iri(QB4O + "hierarchyComponent");
  private static final Var MEMBER = Var.alloc("member");
  private static final Var OTHER = Var.alloc("other");

  /** What a schema may use beside today's terms. */
  static final List<Node> PROPERTIES =
      Stream.concat(
              Stream.of(HAS_AGGREGATE, LEVEL_COMPONENT, HIERARCHY_COMPONENT),
              Stream.of(LEVEL, IN_DIMENSION, PARENT_LEVEL, HAS_ATTRIBUTE, HAS_AGGREGATE)
                  .flatMap(OlderQb4olap::spellings))
          .toList();

  private OlderQb4olap() {}

  /** Returns a term in today's namespace. */
  static Node current(Node term) {
    return NAMESPACES.stream()
        .filter(namespace -> term.isURI() && term.getURI().startsWith(namespace))
        .map(namespace -> iri(QB4O + term.getURI().substring(namespace.length())))
        .findFirst()
        .orElse(term);
  }

  static void normalise(Statements schema) {
    PROPERTIES.stream()
        .filter(property -> !current(property).equals(property))
        .forEach(property -> rename(schema, property, current(property)));
    rename(schema, HAS_AGGREGATE, AGGREGATE_FUNCTION);
    resolvePairs(schema);
    List<Node> loose =
        objects(schema, List.of(LEVEL)).stream()
            .filter(
                level ->
                    schema.subjects(HAS_LEVEL, level).isEmpty()
                        && schema.subjects(CHILD_LEVEL, level).isEmpty())
            .toList();
    loose.forEach(level -> addHierarchies(schema, level));
  }

  /**
   * inLevel once tied members to levels, and now ties attributes to them. This adds the attributes
   * to a schema, and returns the other levels, each with its spelling of the property.
   */
  static Map<Node, Node> readInLevel(Probe probe, Statements schema) {
    List<Node> levels =
        objects(schema, List.of(LEVEL, HAS_LEVEL, CHILD_LEVEL, PARENT_LEVEL)).stream()
            .filter(Node::isURI)
            .toList();
    Map<Node, Node> properties = new HashMap<>();
    if (levels.isEmpty()) {
      return properties;
    }
    for (Node property : spellings(IN_LEVEL).filter(probe::uses).toList()) {
      levels.stream()
          .filter(
              level ->
                  probe.findsAnywhere(List.of(new Clause.Match(MEMBER, property, level)), MEMBER))
          .forEach(level -> properties.put(level, property));
    }
    if (probe.uses(IN_LEVEL)
        && (probe.overlay().isPresent() || hasMember(probe, Var.alloc("level")))) {
      levels.stream()
          .filter(level -> hasMember(probe, level))
          .forEach(level -> properties.put(level, IN_LEVEL));
    }
    schema.fetchLeadingTo(
        probe,
        levels.stream().filter(level -> !properties.containsKey(level)).toList(),
        List.of(IN_LEVEL));
    return properties;
  }

  /**
   * A member has that type, a parent, a child or an observation. An attribute has none of these.
   */
  private static boolean hasMember(Probe probe, Node level) {
    return Stream.of(
            new Clause.Match(MEMBER, TYPE, iri(QB4O + "LevelMember")),
            new Clause.Match(MEMBER, BROADER, OTHER),
            new Clause.Match(OTHER, BROADER, MEMBER),
            new Clause.Match(OTHER, level, MEMBER))
        .anyMatch(
            sign ->
                probe.findsAnywhere(
                    List.of(new Clause.Match(MEMBER, IN_LEVEL, level), sign), MEMBER));
  }

  /** In 2015, steps led between pairs of a level and a hierarchy. */
  private static void resolvePairs(Statements schema) {
    for (Node pair : schema.subjects(LEVEL_COMPONENT)) {
      for (Node hierarchy : schema.objects(pair, HIERARCHY_COMPONENT)) {
        schema
            .objects(pair, LEVEL_COMPONENT)
            .forEach(level -> schema.add(hierarchy, HAS_LEVEL, level));
      }
    }
    for (Node end : List.of(CHILD_LEVEL, PARENT_LEVEL)) {
      for (Node step : schema.subjects(end)) {
        for (Node pair : schema.remove(step, end)) {
          List<Node> levels = schema.objects(pair, LEVEL_COMPONENT);
          (levels.isEmpty() ? List.of(pair) : levels)
              .forEach(level -> schema.add(step, end, level));
          schema
              .objects(pair, HIERARCHY_COMPONENT)
              .forEach(hierarchy -> schema.add(step, IN_HIERARCHY, hierarchy));
        }
      }
    }
  }

  /** In 2012, levels named their parent levels and their dimension, which is then the hierarchy. */
  private static void addHierarchies(Statements schema, Node bottom) {
    List<Node> dimensions = schema.objects(bottom, IN_DIMENSION);
    for (Node hierarchy : dimensions.isEmpty() ? List.of(bottom) : dimensions) {
      Function<Node, List<Node>> parents =
          level ->
              schema.objects(level, PARENT_LEVEL).stream()
                  .filter(
                      parent ->
                          dimensions.isEmpty()
                              || schema.objects(parent, IN_DIMENSION).isEmpty()
                              || schema.objects(parent, IN_DIMENSION).contains(hierarchy))
                  .toList();
      for (Node level :
          Terms.sorted(Stream.concat(Stream.of(bottom), Ancestry.of(bottom, parents).stream()))) {
        schema.add(hierarchy, HAS_LEVEL, level);
        for (Node parent : parents.apply(level)) {
          Node step = NodeFactory.createBlankNode();
          schema.add(step, IN_HIERARCHY, hierarchy);
          schema.add(step, CHILD_LEVEL, level);
          schema.add(step, PARENT_LEVEL, parent);
        }
      }
    }
  }

  private static void rename(Statements schema, Node old, Node property) {
    schema
        .subjects(old)
        .forEach(
            subject ->
                schema
                    .remove(subject, old)
                    .forEach(object -> schema.add(subject, property, object)));
  }

  private static List<Node> objects(Statements schema, List<Node> properties) {
    return Terms.sorted(
        properties.stream()
            .flatMap(
                property ->
                    schema.subjects(property).stream()
                        .flatMap(subject -> schema.objects(subject, property).stream())));
  }

  private static Stream<Node> spellings(Node term) {
    return NAMESPACES.stream().map(namespace -> iri(namespace + Names.local(term)));
  }
}
