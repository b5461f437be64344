package org.quboid.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.ORG;
import org.apache.jena.vocabulary.SKOS;

/** The properties by which places and organisations have parents, where SKOS gives them none. */
record Containment(CodeWay way) {
  private static final List<String> UPWARDS =
      List.of(
          DCTerms.NS + "isPartOf",
          ORG.NS + "subOrganizationOf",
          "http://schema.org/containedInPlace",
          "https://schema.org/containedInPlace",
          "http://www.geonames.org/ontology#parentFeature",
          "http://statistics.data.gov.uk/def/statistical-geography#parentcode");
  private static final List<String> DOWNWARDS =
      List.of(
          DCTerms.NS + "hasPart",
          ORG.NS + "hasSubOrganization",
          "http://schema.org/containsPlace",
          "https://schema.org/containsPlace");

  static Containment of(Probe probe) {
    Statements said = new Statements();
    said.fetchLeadingTo(
        probe,
        List.of(Vocabulary.BROADER, Vocabulary.NARROWER),
        List.of(Vocabulary.SUB_PROPERTY_OF));
    return new Containment(
        new CodeWay(
            properties(UPWARDS, said, Vocabulary.BROADER),
            properties(DOWNWARDS, said, Vocabulary.NARROWER),
            List.of()));
  }

  /** Returns nothing if all members have the same parents: then they are just parts of one list. */
  Optional<Map<Node, List<Node>>> parents(CodeGraph graph, List<Node> members) {
    return Optional.of(way.climb(graph, members))
        .filter(links -> members.stream().map(links::get).distinct().count() > 1);
  }

  /** The sub-properties that SKOS itself has lead into other schemes. */
  private static List<Node> properties(List<String> known, Statements said, Node general) {
    return Stream.concat(
            known.stream().map(Vocabulary::iri),
            said.subjects(Vocabulary.SUB_PROPERTY_OF, general).stream()
                .filter(property -> property.isURI() && !property.getURI().startsWith(SKOS.uri)))
        .toList();
  }
}
