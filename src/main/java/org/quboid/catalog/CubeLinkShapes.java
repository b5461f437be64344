package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.AGGREGATES;
import static org.quboid.catalog.Vocabulary.DESCRIPTIONS;
import static org.quboid.catalog.Vocabulary.LABELS;
import static org.quboid.catalog.Vocabulary.TYPE;
import static org.quboid.catalog.Vocabulary.iri;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** What the sources say of cube.link cubes: their observation sets and their SHACL shapes. */
final class CubeLinkShapes {
  static final String CUBE = "https://cube.link/";
  private static final String META = CUBE + "meta/";
  private static final String SHACL = "http://www.w3.org/ns/shacl#";
  private static final String QUDT = "http://qudt.org/schema/qudt/";

  static final Node OBSERVATION_SET = iri(CUBE + "observationSet");
  static final Node CONSTRAINT = iri(CUBE + "observationConstraint");
  static final Node PROPERTY = iri(SHACL + "property");
  static final Node PATH = iri(SHACL + "path");
  static final Node INVERSE_PATH = iri(SHACL + "inversePath");
  static final Node TARGET_CLASS = iri(SHACL + "targetClass");
  static final Node ORDER = iri(SHACL + "order");
  static final Node DATA_KIND = iri(META + "dataKind");
  static final Node RELATION = iri(META + "dimensionRelation");
  static final Node ROOT = iri(META + "hierarchyRoot");
  static final Node NEXT = iri(META + "nextInHierarchy");
  static final List<Node> UNITS = List.of(iri(QUDT + "unit"), iri(QUDT + "hasUnit"));

  /** Early versions of Cube Creator wrote the second. */
  static final List<Node> HIERARCHIES =
      List.of(iri(META + "inHierarchy"), iri(META + "hasHierarchy"));

  private CubeLinkShapes() {}

  static Statements read(Probe probe) {
    Statements said = new Statements();
    if (!probe.uses(OBSERVATION_SET)) {
      return said;
    }
    List<Node> details =
        Stream.of(
                LABELS,
                DESCRIPTIONS,
                AGGREGATES,
                UNITS,
                List.of(TYPE, PATH, ORDER, RELATION, TARGET_CLASS))
            .flatMap(List::stream)
            .toList();
    List<List<Clause>> branches = new ArrayList<>();
    branches.add(
        Statements.with(
            Stream.concat(
                    HIERARCHIES.stream(),
                    Stream.of(
                        OBSERVATION_SET, CONSTRAINT, PROPERTY, INVERSE_PATH, DATA_KIND, ROOT, NEXT))
                .toList()));
    Stream.concat(HIERARCHIES.stream(), Stream.of(PROPERTY, DATA_KIND, NEXT))
        .forEach(
            property ->
                branches.add(
                    List.of(
                        new Clause.Match(Var.alloc("owner"), property, Statements.SUBJECT),
                        new Clause.Match(
                            Statements.SUBJECT, Statements.PROPERTY, Statements.OBJECT),
                        new Clause.Filter(Expressions.oneOf(Statements.PROPERTY, details)))));
    // One query, since the labels of blank nodes hold only within one reply.
    said.fetch(probe, List.of(new Clause.Either(branches)));
    List<Node> properties =
        said.subjects(PATH).stream().flatMap(shape -> said.objects(shape, PATH).stream()).toList();
    said.fetchAbout(
        probe,
        Terms.sorted(Stream.concat(said.subjects(OBSERVATION_SET).stream(), properties.stream())),
        Stream.concat(LABELS.stream(), DESCRIPTIONS.stream()).toList());
    return said;
  }
}
