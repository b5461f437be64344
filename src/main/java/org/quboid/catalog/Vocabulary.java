package org.quboid.catalog;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** The terms that the readers know. */
final class Vocabulary {
  private static final String QB = "http://purl.org/linked-data/cube#";
  private static final String QB4O = "http://purl.org/qb4olap/cubes#";

  static final Node TYPE = iri(RDF.uri + "type");
  static final Node OBSERVATION_CLASS = iri(QB + "Observation");
  static final Node DATA_SET = iri(QB + "dataSet");
  static final Node STRUCTURE = iri(QB + "structure");
  static final Node COMPONENT = iri(QB + "component");
  static final Node DIMENSION = iri(QB + "dimension");
  static final Node MEASURE = iri(QB + "measure");
  static final Node ORDER = iri(QB + "order");

  static final Node LEVEL = iri(QB4O + "level");
  static final Node AGGREGATE_FUNCTION = iri(QB4O + "aggregateFunction");
  static final Node HAS_HIERARCHY = iri(QB4O + "hasHierarchy");
  static final Node IN_DIMENSION = iri(QB4O + "inDimension");
  static final Node HAS_LEVEL = iri(QB4O + "hasLevel");
  static final Node IN_HIERARCHY = iri(QB4O + "inHierarchy");
  static final Node CHILD_LEVEL = iri(QB4O + "childLevel");
  static final Node PARENT_LEVEL = iri(QB4O + "parentLevel");
  static final Node ROLLUP = iri(QB4O + "rollup");
  static final Node HAS_ATTRIBUTE = iri(QB4O + "hasAttribute");
  static final Node IN_LEVEL = iri(QB4O + "inLevel");
  static final Node MEMBER_OF = iri(QB4O + "memberOf");

  static final Node BROADER = iri(SKOS.uri + "broader");
  static final Node NOTATION = iri(SKOS.uri + "notation");
  static final Node RANGE = iri(RDFS.uri + "range");

  /** In order of preference. */
  static final List<Node> LABELS =
      List.of(
          iri(SKOS.uri + "prefLabel"),
          iri(RDFS.uri + "label"),
          iri(DCTerms.NS + "title"),
          iri("http://schema.org/name"),
          iri("https://schema.org/name"));

  static final List<Node> DESCRIPTIONS =
      List.of(
          iri(RDFS.uri + "comment"), iri(DCTerms.NS + "description"), iri(SKOS.uri + "definition"));

  static final List<Node> RANKS =
      List.of(
          ORDER,
          iri("http://www.w3.org/ns/ui#sortPriority"),
          iri("http://www.w3.org/ns/shacl#order"),
          iri("http://schema.org/position"),
          iri("https://schema.org/position"));

  private Vocabulary() {}

  private static Node iri(String text) {
    return NodeFactory.createURI(text);
  }
}
