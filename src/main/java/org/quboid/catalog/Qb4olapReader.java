package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.AGGREGATE_FUNCTION;
import static org.quboid.catalog.Vocabulary.CHILD_LEVEL;
import static org.quboid.catalog.Vocabulary.COMPONENT;
import static org.quboid.catalog.Vocabulary.DATA_SET;
import static org.quboid.catalog.Vocabulary.DESCRIPTIONS;
import static org.quboid.catalog.Vocabulary.DIMENSION;
import static org.quboid.catalog.Vocabulary.HAS_ATTRIBUTE;
import static org.quboid.catalog.Vocabulary.HAS_HIERARCHY;
import static org.quboid.catalog.Vocabulary.HAS_LEVEL;
import static org.quboid.catalog.Vocabulary.IN_DIMENSION;
import static org.quboid.catalog.Vocabulary.IN_HIERARCHY;
import static org.quboid.catalog.Vocabulary.IN_LEVEL;
import static org.quboid.catalog.Vocabulary.LABELS;
import static org.quboid.catalog.Vocabulary.LEVEL;
import static org.quboid.catalog.Vocabulary.MEASURE;
import static org.quboid.catalog.Vocabulary.ORDER;
import static org.quboid.catalog.Vocabulary.PARENT_LEVEL;
import static org.quboid.catalog.Vocabulary.RANGE;
import static org.quboid.catalog.Vocabulary.ROLLUP;
import static org.quboid.catalog.Vocabulary.STRUCTURE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;

/** Finds the data sets that have a QB4OLAP structure, of version 1.2 or 1.3. */
final class Qb4olapReader {
  private static final List<Node> SCHEMA_PROPERTIES =
      List.of(
          STRUCTURE,
          COMPONENT,
          DIMENSION,
          MEASURE,
          LEVEL,
          AGGREGATE_FUNCTION,
          HAS_HIERARCHY,
          IN_DIMENSION,
          HAS_LEVEL,
          IN_HIERARCHY,
          CHILD_LEVEL,
          PARENT_LEVEL,
          ROLLUP,
          HAS_ATTRIBUTE,
          IN_LEVEL);

  private static final Map<String, Aggregator> AGGREGATORS =
      Map.of(
          "sum",
          Aggregator.SUM,
          "avg",
          Aggregator.AVG,
          "count",
          Aggregator.COUNT,
          "min",
          Aggregator.MIN,
          "max",
          Aggregator.MAX);

  private final Probe probe;
  private final Statements schema = new Statements();

  Qb4olapReader(Probe probe) {
    this.probe = probe;
    // One query, since the labels of blank nodes hold only within one reply.
    List<Clause> orders =
        Clause.concat(
            List.of(new Clause.Match(Var.alloc("structure"), COMPONENT, Statements.SUBJECT)),
            Statements.with(List.of(ORDER)));
    schema.fetch(
        probe, List.of(new Clause.Either(List.of(Statements.with(SCHEMA_PROPERTIES), orders))));
    if (!dataSets().isEmpty()) {
      List<Node> described =
          Stream.of(LABELS, DESCRIPTIONS, List.of(RANGE)).flatMap(List::stream).toList();
      schema.fetch(
          probe,
          Clause.concat(
              List.of(Clause.Values.of(Statements.SUBJECT, schema.iris())),
              Statements.with(described)));
    }
  }

  List<Outline> read() {
    List<Outline> outlines = new ArrayList<>();
    Names.distinct(dataSets()).forEach((dataSet, name) -> outlines.add(outline(dataSet, name)));
    return outlines;
  }

  /** Returns the data sets whose structure has no QB4OLAP level. */
  List<Node> otherDataSets() {
    return schema.subjects(STRUCTURE).stream()
        .filter(dataSet -> structures(dataSet).isEmpty())
        .toList();
  }

  /** Returns the QB4OLAP structures, whether a data set has them or not. */
  List<Node> structures() {
    return schema.subjects(COMPONENT).stream().filter(this::hasLevels).toList();
  }

  private List<Node> dataSets() {
    return schema.subjects(STRUCTURE).stream()
        .filter(dataSet -> !structures(dataSet).isEmpty())
        .toList();
  }

  /** A QB4OLAP structure is often laid over a data set that keeps its plain one. */
  private List<Node> structures(Node dataSet) {
    return schema.objects(dataSet, STRUCTURE).stream().filter(this::hasLevels).toList();
  }

  private boolean hasLevels(Node structure) {
    return schema.objects(structure, COMPONENT).stream()
        .anyMatch(component -> !schema.objects(component, LEVEL).isEmpty());
  }

  private Outline outline(Node dataSet, String name) {
    List<Warning> warnings = new ArrayList<>();
    List<Node> structures = structures(dataSet);
    Node structure = structures.get(0);
    if (structures.size() > 1) {
      warnings.add(
          new Warning(
              "several-structures",
              "The data set has "
                  + structures.size()
                  + " QB4OLAP structures. Only <"
                  + structure
                  + "> is read."));
    }
    List<Node> components = schema.objects(structure, COMPONENT);
    List<Outline.Axis> dimensions =
        new Qb4olapDimensions(schema, probe, warnings::add)
            .read(ranks(components, List.of(LEVEL, DIMENSION)));
    List<Outline.Quantity> quantities = quantities(components, warnings);
    return new Outline(
        schema.identity(dataSet, name),
        new Guard.Has(DATA_SET, dataSet),
        new Guard.Has(Vocabulary.TYPE, Vocabulary.OBSERVATION_CLASS),
        dimensions,
        quantities,
        warnings.stream().distinct().toList());
  }

  private List<Outline.Quantity> quantities(List<Node> components, List<Warning> warnings) {
    Map<Node, Rank> ranks = ranks(components, List.of(MEASURE));
    List<Outline.Quantity> quantities = new ArrayList<>();
    for (Map.Entry<Node, String> measure :
        Rank.sort(Names.distinct(ranks.keySet(), Measure.OBSERVATIONS), ranks)) {
      Node property = measure.getKey();
      Stream<Node> declaring =
          Stream.concat(
              Stream.of(property),
              components.stream()
                  .filter(component -> schema.objects(component, MEASURE).contains(property)));
      Set<Aggregator> aggregators = EnumSet.noneOf(Aggregator.class);
      for (Node function :
          Terms.sorted(
              declaring.flatMap(subject -> schema.objects(subject, AGGREGATE_FUNCTION).stream()))) {
        Aggregator aggregator = AGGREGATORS.get(Names.local(function).toLowerCase(Locale.ROOT));
        if (aggregator == null) {
          warnings.add(
              new Warning(
                  "unknown-aggregate",
                  "The aggregate <"
                      + function
                      + "> of the measure "
                      + measure.getValue()
                      + " is not supported, and is ignored."));
        } else {
          aggregators.add(aggregator);
        }
      }
      quantities.add(
          new Outline.Quantity(
              schema.identity(property, measure.getValue()),
              new Link.Property(property),
              List.copyOf(aggregators)));
    }
    return quantities;
  }

  /** Returns the properties that components name in some roles, each with its qb:order. */
  private Map<Node, Rank> ranks(List<Node> components, List<Node> roles) {
    Map<Node, Rank> ranks = new TreeMap<>(Comparator.comparing(Terms::text));
    for (Node component : components) {
      Rank rank = new Rank(schema.number(component, List.of(ORDER)));
      // Beside qb4o:level, a qb:dimension only says which dimension the level is in.
      roles.stream()
          .map(role -> schema.objects(component, role))
          .filter(properties -> !properties.isEmpty())
          .findFirst()
          .orElse(List.of())
          .stream()
          .filter(Node::isURI)
          .forEach(property -> ranks.merge(property, rank, Rank::earlier));
    }
    return ranks;
  }
}
