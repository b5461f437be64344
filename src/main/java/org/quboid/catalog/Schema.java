package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.AGGREGATES;
import static org.quboid.catalog.Vocabulary.ATTRIBUTES;
import static org.quboid.catalog.Vocabulary.CHILD_LEVEL;
import static org.quboid.catalog.Vocabulary.CODE_LIST;
import static org.quboid.catalog.Vocabulary.COMPONENT;
import static org.quboid.catalog.Vocabulary.COMPONENT_PROPERTY;
import static org.quboid.catalog.Vocabulary.DESCRIPTIONS;
import static org.quboid.catalog.Vocabulary.DIMENSIONS;
import static org.quboid.catalog.Vocabulary.EQUIVALENT_PROPERTY;
import static org.quboid.catalog.Vocabulary.EXPRESSION;
import static org.quboid.catalog.Vocabulary.HAS_ATTRIBUTE;
import static org.quboid.catalog.Vocabulary.HAS_HIERARCHY;
import static org.quboid.catalog.Vocabulary.HAS_LEVEL;
import static org.quboid.catalog.Vocabulary.HIERARCHY_ROOT;
import static org.quboid.catalog.Vocabulary.INVERSE_OF;
import static org.quboid.catalog.Vocabulary.IN_DIMENSION;
import static org.quboid.catalog.Vocabulary.IN_HIERARCHY;
import static org.quboid.catalog.Vocabulary.LABELS;
import static org.quboid.catalog.Vocabulary.LEVEL;
import static org.quboid.catalog.Vocabulary.MEASURES;
import static org.quboid.catalog.Vocabulary.ORDER;
import static org.quboid.catalog.Vocabulary.PARENT_CHILD_PROPERTY;
import static org.quboid.catalog.Vocabulary.PARENT_LEVEL;
import static org.quboid.catalog.Vocabulary.RANGE;
import static org.quboid.catalog.Vocabulary.ROLLUP;
import static org.quboid.catalog.Vocabulary.SAME_AS;
import static org.quboid.catalog.Vocabulary.STRUCTURE;
import static org.quboid.catalog.Vocabulary.SUB_PROPERTY_OF;
import static org.quboid.catalog.Vocabulary.TYPE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;

/** What the sources say of data sets and their structures, in any of the Data Cube dialects. */
final class Schema {
  private static final List<Node> PROPERTIES =
      Stream.of(
              DIMENSIONS,
              MEASURES,
              ATTRIBUTES,
              AGGREGATES,
              List.of(
                  STRUCTURE,
                  COMPONENT,
                  COMPONENT_PROPERTY,
                  EXPRESSION,
                  CODE_LIST,
                  PARENT_CHILD_PROPERTY,
                  HIERARCHY_ROOT,
                  INVERSE_OF),
              List.of(
                  LEVEL,
                  HAS_HIERARCHY,
                  IN_DIMENSION,
                  HAS_LEVEL,
                  IN_HIERARCHY,
                  CHILD_LEVEL,
                  PARENT_LEVEL,
                  ROLLUP,
                  HAS_ATTRIBUTE),
              OlderQb4olap.PROPERTIES)
          .flatMap(List::stream)
          .toList();
  private static final List<Node> EQUIVALENCES = List.of(SAME_AS, EQUIVALENT_PROPERTY);

  private final Statements statements = new Statements();
  private final Map<Node, Node> memberProperties = new HashMap<>();

  /** What a component is for. {@code type} tells where only qb:componentProperty names it. */
  enum Role {
    DIMENSION("DimensionProperty"),
    MEASURE("MeasureProperty"),
    ATTRIBUTE("AttributeProperty");

    private final String type;

    Role(String type) {
      this.type = type;
    }

    String type() {
      return type;
    }

    private List<Node> properties() {
      return switch (this) {
        case DIMENSION -> DIMENSIONS;
        case MEASURE -> MEASURES;
        case ATTRIBUTE -> ATTRIBUTES;
      };
    }
  }

  Schema(Probe probe) {
    // One query, since the labels of blank nodes hold only within one reply.
    List<Clause> orders =
        Clause.concat(
            List.of(new Clause.Match(Var.alloc("structure"), COMPONENT, Statements.SUBJECT)),
            Statements.with(List.of(ORDER)));
    statements.fetch(
        probe, List.of(new Clause.Either(List.of(Statements.with(PROPERTIES), orders))));
    OlderQb4olap.normalise(statements);
    if (dataSets().isEmpty()) {
      return;
    }
    memberProperties.putAll(OlderQb4olap.readInLevel(probe, statements));
    Set<Node> described = new LinkedHashSet<>(statements.iris());
    statements.subjects(STRUCTURE).stream()
        .filter(dataSet -> structures(dataSet).isEmpty())
        .forEach(described::remove);
    statements.fetchAbout(
        probe,
        described,
        Stream.of(LABELS, DESCRIPTIONS, List.of(RANGE, TYPE)).flatMap(List::stream).toList());
    List<Node> components = components(structures());
    List<Node> properties =
        Terms.sorted(
            Stream.of(Role.values()).flatMap(role -> ranks(components, role).keySet().stream()));
    List<Node> relations = List.of(SAME_AS, EQUIVALENT_PROPERTY, SUB_PROPERTY_OF);
    statements.fetchAbout(probe, properties, relations);
    statements.fetchLeadingTo(probe, properties, relations);
  }

  Statements statements() {
    return statements;
  }

  /** Returns the levels whose members name them with an older property, and that property. */
  Map<Node, Node> memberProperties() {
    return memberProperties;
  }

  /** Returns the data sets that have a structure with components. */
  List<Node> dataSets() {
    return statements.subjects(STRUCTURE).stream()
        .filter(dataSet -> !structures(dataSet).isEmpty())
        .toList();
  }

  /** Returns the structures with components, whether a data set has them or not. */
  List<Node> structures() {
    return statements.subjects(COMPONENT);
  }

  List<Node> structures(Node dataSet) {
    return statements.objects(dataSet, STRUCTURE).stream()
        .filter(structure -> !components(List.of(structure)).isEmpty())
        .toList();
  }

  List<Node> components(List<Node> structures) {
    return Terms.sorted(
        structures.stream()
            .flatMap(
                structure ->
                    statements
                        .objects(structure, List.of(COMPONENT, COMPONENT_PROPERTY))
                        .stream()));
  }

  /** Returns the properties that components name in a role, each with its qb:order. */
  Map<Node, Rank> ranks(List<Node> components, Role role) {
    Map<Node, Rank> ranks = new TreeMap<>(Comparator.comparing(Terms::text));
    for (Node component : components) {
      Rank rank = new Rank(statements.number(component, List.of(ORDER)));
      properties(component, role).forEach(property -> ranks.merge(property, rank, Rank::earlier));
    }
    return ranks;
  }

  /** Returns a property, and the components that name it. Either may carry what is said of it. */
  List<Node> declaring(Node property, List<Node> components, Role role) {
    return Stream.concat(
            Stream.of(property),
            components.stream().filter(component -> properties(component, role).contains(property)))
        .toList();
  }

  /** Returns what qb:componentProperty names, and nothing gives a role. */
  List<Node> withoutRole(List<Node> components) {
    return Terms.sorted(
        components.stream()
            .filter(
                component ->
                    Stream.of(Role.values())
                        .allMatch(role -> properties(component, role).isEmpty()))
            .flatMap(component -> statements.objects(component, COMPONENT_PROPERTY).stream()));
  }

  /** Returns the other properties that are said to be the same as one. */
  List<Node> equivalents(Node property) {
    return Terms.sorted(
        EQUIVALENCES.stream()
            .flatMap(same -> statements.related(property, same, same).stream())
            .filter(other -> other.isURI() && !other.equals(property)));
  }

  private List<Node> properties(Node component, Role role) {
    // Beside qb4o:level, a qb:dimension only says which dimension the level is in.
    List<Node> levels = statements.objects(component, LEVEL);
    if (!levels.isEmpty() && role == Role.DIMENSION) {
      return levels.stream().filter(Node::isURI).toList();
    }
    List<Node> placed =
        Stream.of(Role.values())
            .flatMap(any -> statements.objects(component, any.properties()).stream())
            .toList();
    List<Node> named = statements.objects(component, COMPONENT_PROPERTY);
    // A component that names no property may be one itself.
    Stream<Node> typed =
        (placed.isEmpty() && named.isEmpty() ? List.of(component) : named)
            .stream()
                .filter(property -> !placed.contains(property))
                .filter(property -> Roles.of(property, statements).contains(role));
    return Terms.sorted(
        Stream.concat(statements.objects(component, role.properties()).stream(), typed)
            .filter(Node::isURI));
  }
}
