package org.quboid.catalog;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** The terms that the readers know. */
final class Vocabulary {
  private static final String QB = "http://purl.org/linked-data/cube#";
  static final String QB4O = "http://purl.org/qb4olap/cubes#";

  private static final String XKOS = "http://rdf-vocabulary.ddialliance.org/xkos#";

  static final Node TYPE = iri(RDF.uri + "type");
  static final Node OBSERVATION_CLASS = iri(QB + "Observation");
  static final Node DATA_SET = iri(QB + "dataSet");
  static final Node STRUCTURE = iri(QB + "structure");
  static final Node COMPONENT = iri(QB + "component");
  static final Node DIMENSION = iri(QB + "dimension");
  static final Node MEASURE = iri(QB + "measure");
  static final Node ORDER = iri(QB + "order");

  static final Node ATTRIBUTE = iri(QB + "attribute");
  static final Node MEASURE_TYPE = iri(QB + "measureType");
  static final Node CODE_LIST = iri(QB + "codeList");
  static final Node SLICE = iri(QB + "slice");
  static final Node OBSERVATION = iri(QB + "observation");
  static final Node HIERARCHY_ROOT = iri(QB + "hierarchyRoot");
  static final Node PARENT_CHILD_PROPERTY = iri(QB + "parentChildProperty");
  static final Node COMPONENT_PROPERTY = iri(QB + "componentProperty");

  /** Not in the vocabulary, but in published cubes. */
  static final Node MISSPELT_DATA_SET = iri(QB + "dataset");

  static final Node AGGREGATOR = iri(QB + "aggregator");
  static final Node EXPRESSION = iri(QB + "expression");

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
  static final Node NARROWER = iri(SKOS.uri + "narrower");
  static final Node MEMBER = iri(SKOS.uri + "member");
  static final Node IN_SCHEME = iri(SKOS.uri + "inScheme");
  static final Node TOP_CONCEPT_OF = iri(SKOS.uri + "topConceptOf");
  static final Node HAS_TOP_CONCEPT = iri(SKOS.uri + "hasTopConcept");
  static final Node EXACT_MATCH = iri(SKOS.uri + "exactMatch");
  static final Node SAME_AS = iri(OWL.NS + "sameAs");
  static final Node INVERSE_OF = iri(OWL.NS + "inverseOf");
  static final Node EQUIVALENT_PROPERTY = iri(OWL.NS + "equivalentProperty");
  static final Node SUB_PROPERTY_OF = iri(RDFS.uri + "subPropertyOf");
  static final Node NOTATION = iri(SKOS.uri + "notation");
  static final Node RANGE = iri(RDFS.uri + "range");

  /** Each role of a component, as the standard and its drafts write it. */
  static final List<Node> DIMENSIONS =
      List.of(DIMENSION, iri(QB + "dimensionProperty"), iri(QB + "measureDimension"));

  static final List<Node> MEASURES = List.of(MEASURE, iri(QB + "measureProperty"));
  static final List<Node> ATTRIBUTES = List.of(ATTRIBUTE, iri(QB + "attributeProperty"));

  static final List<Node> AGGREGATES =
      List.of(AGGREGATE_FUNCTION, iri(QB + "hasAggregateFunction"), AGGREGATOR);

  static final List<Node> DEPTHS =
      List.of(
          iri(XKOS + "depth"),
          iri("http://purl.org/linked-data/xkos#depth"),
          iri("http://ddialliance.org/ontologies/skosclass#depth"));

  /** Beside skos:broader and skos:narrower, what leads to a parent and what to a child. */
  static final List<Node> UPWARDS =
      List.of(
          iri(SKOS.uri + "broaderTransitive"), iri(XKOS + "isPartOf"), iri(XKOS + "specializes"));

  static final List<Node> DOWNWARDS =
      List.of(
          iri(SKOS.uri + "narrowerTransitive"), iri(XKOS + "hasPart"), iri(XKOS + "generalizes"));

  static final Node UNIT_MEASURE =
      iri("http://purl.org/linked-data/sdmx/2009/attribute#unitMeasure");

  /** In order of preference. */
  static final List<Node> LABELS =
      List.of(
          iri(SKOS.uri + "prefLabel"),
          iri(RDFS.uri + "label"),
          iri(DCTerms.NS + "title"),
          iri("http://schema.org/name"),
          iri("https://schema.org/name"),
          iri(RDF.uri + "label"));

  static final List<Node> DESCRIPTIONS =
      List.of(
          iri(RDFS.uri + "comment"),
          iri(DCTerms.NS + "description"),
          iri(SKOS.uri + "definition"),
          iri("http://schema.org/description"),
          iri("https://schema.org/description"));

  static final List<Node> RANKS =
      List.of(
          ORDER,
          iri("http://www.w3.org/ns/ui#sortPriority"),
          iri("http://www.w3.org/ns/shacl#order"),
          iri("http://schema.org/position"),
          iri("https://schema.org/position"));

  private Vocabulary() {}

  static Node iri(String text) {
    return NodeFactory.createURI(text);
  }
}
