package org.quboid.catalog;

import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;
import static org.quboid.catalog.Violations.differ;
import static org.quboid.catalog.Violations.unless;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/**
 * Tests the observations of one data set: IC-11 to IC-17, and IC-19 to IC-21. The specification
 * compares each observation with each other one. Here the store groups them by cell.
 */
final class ObservationConstraints {
  private static final Var SIZE = Var.alloc("size");
  private static final Var TYPE = Var.alloc("type");

  private final Probe probe;
  private final NormalSchema schema;
  private final Violations violations;
  private final Node dataSet;
  private final List<Node> components;
  private final List<Clause> observations;

  /** The dimensions that some observation has, each with whether all do. */
  private final Map<Node, Boolean> used = new LinkedHashMap<>();

  ObservationConstraints(Probe probe, NormalSchema schema, Violations violations, Node dataSet) {
    this.probe = probe;
    this.schema = schema;
    this.violations = violations;
    this.dataSet = dataSet;
    this.components = schema.components(schema.said().objects(dataSet, Vocabulary.STRUCTURE));
    this.observations = new Guard.Has(Vocabulary.DATA_SET, dataSet).on(OBSERVATION);
  }

  void test() {
    if (components.isEmpty() || !probe.finds(observations, OBSERVATION)) {
      return;
    }
    List<Node> properties = schema.properties(components);
    for (Node dimension : properties.stream().filter(schema::isDimension).toList()) {
      boolean lacking = require(Constraint.ALL_DIMENSIONS, observations, dimension);
      if (!lacking || probe.finds(with(dimension, VALUE), VALUE)) {
        used.put(dimension, !lacking);
      }
      if (!schema.said().objects(dimension, Vocabulary.CODE_LIST).isEmpty()) {
        new CodeConstraints(probe, schema, violations, dataSet, dimension)
            .test(probe.values(with(dimension, VALUE), VALUE));
      }
    }
    if (!used.isEmpty()) {
      testCells(
          Constraint.NO_DUPLICATES, observations, List.copyOf(used.keySet()), 1, size -> size);
    }
    schema
        .marked(components, true)
        .forEach(property -> require(Constraint.REQUIRED_ATTRIBUTES, observations, property));
    List<Node> measures = properties.stream().filter(schema::isMeasure).toList();
    if (properties.contains(Vocabulary.MEASURE_TYPE)) {
      testMeasureTypes(measures);
    } else {
      measures.forEach(measure -> require(Constraint.ALL_MEASURES, observations, measure));
    }
  }

  private void testMeasureTypes(List<Node> measures) {
    List<Clause> typed = with(Vocabulary.MEASURE_TYPE, TYPE);
    probe.values(typed, TYPE).stream()
        .filter(Node::isURI)
        .forEach(
            type -> require(Constraint.TYPED_MEASURE, with(Vocabulary.MEASURE_TYPE, type), type));
    for (Node measure : measures) {
      violations.addEach(
          Constraint.SOLE_MEASURE,
          List.of(dataSet),
          Clause.concat(
              Clause.concat(typed, value(measure, VALUE)), List.of(differ(TYPE, measure))),
          OBSERVATION,
          " has " + Finding.shown(measure));
    }
    testCells(
        Constraint.ALL_MEASURE_TYPES,
        typed,
        used.keySet().stream()
            .filter(dimension -> !dimension.equals(Vocabulary.MEASURE_TYPE))
            .toList(),
        measures.size(),
        size -> 1);
  }

  private boolean require(Constraint constraint, List<Clause> candidates, Node property) {
    return violations.addEach(
        constraint,
        List.of(dataSet),
        Clause.concat(candidates, List.of(unless(value(property, VALUE)))),
        OBSERVATION,
        " lacks " + Finding.shown(property));
  }

  /** Finds the cells that do not have the wanted number of observations. */
  private void testCells(
      Constraint constraint,
      List<Clause> candidates,
      List<Node> dimensions,
      int wanted,
      ToLongFunction<Long> failures) {
    List<Clause> pattern = new ArrayList<>(candidates);
    List<Var> keys = new ArrayList<>();
    for (Node dimension : dimensions) {
      Var key = Var.alloc("key" + keys.size());
      keys.add(key);
      pattern.addAll(
          used.getOrDefault(dimension, false)
              ? value(dimension, key)
              : List.of(new Clause.Maybe(value(dimension, key))));
    }
    Select cells =
        Select.of(pattern, keys)
            .aggregating(SIZE, new AggCountVarDistinct(new ExprVar(OBSERVATION)));
    Expr size = new ExprVar(SIZE);
    Expr odd =
        Expressions.and(
            List.of(
                new E_GreaterThan(size, NodeValue.nvZERO),
                Expressions.not(new E_Equals(size, NodeValue.makeInteger(wanted)))));
    probe.select(
        Select.of(
            List.of(new Clause.Nested(cells), new Clause.Filter(odd)),
            Stream.concat(keys.stream(), Stream.of(SIZE)).toList()),
        row ->
            violations.add(
                constraint,
                List.of(dataSet),
                failures.applyAsLong(Probe.whole(row, SIZE)),
                keys.stream()
                    .filter(row::contains)
                    .map(key -> Names.local(row.get(key)))
                    .collect(
                        Collectors.joining(
                            ", ", "the cell (", ") has " + Probe.whole(row, SIZE)))));
  }

  private List<Clause> with(Node property, Node value) {
    return Clause.concat(observations, value(property, value));
  }

  /** Looks also where normalization would copy the value from. */
  private List<Clause> value(Node property, Node value) {
    List<Node> attachments =
        components.stream()
            .filter(component -> schema.properties(List.of(component)).contains(property))
            .flatMap(
                component -> schema.said().objects(component, NormalSchema.ATTACHMENT).stream())
            .toList();
    List<List<Clause>> ways = new ArrayList<>();
    ways.add(List.of(new Clause.Match(OBSERVATION, property, value)));
    Var slice = Var.alloc("sliceOf" + (value.isVariable() ? value.getName() : "term"));
    List<Clause> onSlice =
        List.of(
            new Clause.Match(slice, property, value),
            new Clause.Match(dataSet, Vocabulary.SLICE, slice));
    if ((schema.isDimension(property) || attachments.contains(NormalSchema.term("Slice")))
        && probe.uses(Vocabulary.SLICE)
        && probe.finds(onSlice, slice)) {
      ways.add(
          Clause.concat(
              List.of(new Clause.Match(slice, Vocabulary.OBSERVATION, OBSERVATION)), onSlice));
    }
    if (attachments.contains(NormalSchema.term("DataSet"))) {
      ways.add(List.of(new Clause.Match(dataSet, property, value)));
    }
    return ways.size() == 1 ? ways.get(0) : List.of(new Clause.Either(ways));
  }
}
