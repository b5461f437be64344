package org.quboid.catalog;

import static org.quboid.catalog.Violations.differ;
import static org.quboid.catalog.Violations.unless;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.SKOS;
import org.quboid.store.syntax.Clause;

/** Tests what lies around the observations: IC-1 to IC-10, and IC-18. */
record SchemaConstraints(Probe probe, NormalSchema schema, Violations violations) {
  private static final Node SLICE_STRUCTURE = NormalSchema.term("sliceStructure");
  private static final Var SUBJECT = Statements.SUBJECT;
  private static final Var OWNER = Var.alloc("owner");
  private static final Var KEY = Var.alloc("key");
  private static final Var OTHER = Var.alloc("other");

  void test() {
    testDataSets();
    testStructures();
    testDimensions();
    testSlices();
  }

  private void testDataSets() {
    Clause observations =
        new Clause.Either(
            List.of(
                new Guard.Has(Vocabulary.TYPE, Vocabulary.OBSERVATION_CLASS).on(SUBJECT),
                List.of(new Clause.Match(OWNER, Vocabulary.OBSERVATION, SUBJECT))));
    violations.addEach(
        Constraint.ONE_DATA_SET,
        List.of(),
        List.of(observations, unless(SUBJECT, Vocabulary.DATA_SET, OTHER)),
        SUBJECT,
        " has none");
    byDataSet(
        Constraint.ONE_DATA_SET,
        " has several",
        dataSet ->
            List.of(
                new Clause.Match(SUBJECT, Vocabulary.DATA_SET, dataSet),
                new Clause.Match(SUBJECT, Vocabulary.DATA_SET, OTHER),
                differ(OTHER, dataSet)));
    List<Node> named =
        probe.values(List.of(new Clause.Match(SUBJECT, Vocabulary.DATA_SET, OWNER)), OWNER);
    for (Node dataSet :
        Terms.sorted(
            Stream.concat(
                named.stream().filter(schema::canName), schema.typed("DataSet").stream()))) {
      int structures = schema.said().objects(dataSet, Vocabulary.STRUCTURE).size();
      if (structures != 1) {
        violations.add(
            Constraint.ONE_STRUCTURE,
            List.of(dataSet),
            1,
            Finding.shown(dataSet) + " has " + (structures == 0 ? "none" : structures));
      }
    }
  }

  private void testStructures() {
    Statements said = schema.said();
    List<Node> typed = schema.typed("DataStructureDefinition");
    for (Node structure :
        Terms.sorted(
            Stream.of(
                    typed,
                    said.subjects(Vocabulary.COMPONENT),
                    said.subjects(NormalSchema.SLICE_KEY))
                .flatMap(List::stream))) {
      List<Node> components = schema.components(List.of(structure));
      List<Node> properties = schema.properties(components);
      List<Node> dataSets = said.subjects(Vocabulary.STRUCTURE, structure);
      if (typed.contains(structure) && properties.stream().noneMatch(schema::isMeasure)) {
        add(Constraint.SOME_MEASURE, dataSets, structure);
      }
      schema.marked(components, false).stream()
          .filter(property -> !schema.isAttribute(property))
          .forEach(property -> add(Constraint.OPTIONAL_ATTRIBUTES, dataSets, property));
      schema.properties(said.objects(structure, NormalSchema.SLICE_KEY)).stream()
          .filter(property -> !properties.contains(property))
          .forEach(property -> add(Constraint.FITTING_KEY, dataSets, property));
    }
    schema.typed("SliceKey").stream()
        .filter(key -> Collections.disjoint(said.subjects(NormalSchema.SLICE_KEY, key), typed))
        .forEach(key -> add(Constraint.DECLARED_KEY, List.of(), key));
  }

  private void testDimensions() {
    Statements said = schema.said();
    Map<Node, List<Node>> users = new HashMap<>();
    for (Node structure : said.subjects(Vocabulary.COMPONENT)) {
      schema
          .properties(schema.components(List.of(structure)))
          .forEach(
              property ->
                  users
                      .computeIfAbsent(property, unused -> new ArrayList<>())
                      .addAll(said.subjects(Vocabulary.STRUCTURE, structure)));
    }
    for (Node dimension : schema.dimensions()) {
      List<Node> ranges = said.objects(dimension, Vocabulary.RANGE);
      List<Node> dataSets = users.getOrDefault(dimension, List.of());
      // The vocabulary itself gives qb:measureType its range.
      if (ranges.isEmpty() && !dimension.equals(Vocabulary.MEASURE_TYPE)) {
        add(Constraint.RANGE, dataSets, dimension);
      }
      if (ranges.contains(SKOS.Concept.asNode())
          && said.objects(dimension, Vocabulary.CODE_LIST).isEmpty()) {
        add(Constraint.CODE_LIST, dataSets, dimension);
      }
    }
  }

  private void testSlices() {
    Clause keyed = new Clause.Match(SUBJECT, SLICE_STRUCTURE, KEY);
    Clause typed = new Clause.Match(SUBJECT, Vocabulary.TYPE, NormalSchema.term("Slice"));
    bySlice(Constraint.ONE_KEY, " has none", List.of(typed), List.of(unless(List.of(keyed))));
    bySlice(
        Constraint.ONE_KEY,
        " has several",
        List.of(typed),
        List.of(keyed, new Clause.Match(SUBJECT, SLICE_STRUCTURE, OTHER), differ(KEY, OTHER)));
    bySlice(
        Constraint.COMPLETE_SLICE,
        "",
        List.of(),
        List.of(
            keyed,
            new Clause.Match(KEY, Vocabulary.COMPONENT_PROPERTY, OTHER),
            unless(SUBJECT, OTHER, Facts.VALUE)));
    byDataSet(
        Constraint.SLICE_IN_DATA_SET,
        "",
        dataSet ->
            List.of(
                new Clause.Match(dataSet, Vocabulary.SLICE, OTHER),
                new Clause.Match(OTHER, Vocabulary.OBSERVATION, SUBJECT),
                unless(SUBJECT, Vocabulary.DATA_SET, dataSet)));
  }

  /** {@code loose} finds the slices that no data set lists. */
  private void bySlice(
      Constraint constraint, String detail, List<Clause> loose, List<Clause> failing) {
    byDataSet(
        constraint,
        detail,
        dataSet ->
            Clause.concat(List.of(new Clause.Match(dataSet, Vocabulary.SLICE, SUBJECT)), failing));
    violations.addEach(
        constraint,
        List.of(),
        Clause.concat(
            Clause.concat(loose, failing), List.of(unless(OWNER, Vocabulary.SLICE, SUBJECT))),
        SUBJECT,
        detail);
  }

  private void byDataSet(
      Constraint constraint, String detail, Function<Node, List<Clause>> failing) {
    probe.values(failing.apply(OWNER), OWNER).stream()
        .filter(schema::canName)
        .forEach(
            dataSet ->
                violations.addEach(
                    constraint, List.of(dataSet), failing.apply(dataSet), SUBJECT, detail));
  }

  private void add(Constraint constraint, List<Node> dataSets, Node subject) {
    violations.add(constraint, dataSets, 1, Finding.shown(subject));
  }
}
