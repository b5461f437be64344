package org.quboid.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.SKOS;

/** Tests the values of one dimension against its code lists: IC-19 to IC-21. */
record CodeConstraints(
    Probe probe, NormalSchema schema, Violations violations, Node dataSet, Node dimension) {
  void test(List<Node> values) {
    List<Node> lists = schema.said().objects(dimension, Vocabulary.CODE_LIST);
    Statements said = new Statements();
    said.fetchAbout(
        probe,
        Stream.concat(lists.stream(), values.stream()).toList(),
        List.of(Vocabulary.TYPE, Vocabulary.IN_SCHEME));
    Predicate<Node> isConcept =
        value -> said.objects(value, Vocabulary.TYPE).contains(SKOS.Concept.asNode());
    for (Node list : lists) {
      List<Node> types = said.objects(list, Vocabulary.TYPE);
      if (types.contains(SKOS.ConceptScheme.asNode())) {
        require(
            Constraint.LISTED_CODES,
            values,
            isConcept.and(value -> said.objects(value, Vocabulary.IN_SCHEME).contains(list)));
      }
      if (types.contains(SKOS.Collection.asNode())) {
        require(
            Constraint.LISTED_CODES,
            values,
            isConcept.and(reached(List.of(list), List.of(Vocabulary.MEMBER), List.of())::contains));
      }
      if (types.contains(NormalSchema.term("HierarchicalCodeList"))) {
        testHierarchy(list, values);
      }
    }
  }

  private void testHierarchy(Node list, List<Node> values) {
    List<Node> properties = schema.said().objects(list, Vocabulary.PARENT_CHILD_PROPERTY);
    List<Node> forwards = properties.stream().filter(Node::isURI).toList();
    List<Node> backwards =
        properties.stream()
            .filter(Node::isBlank)
            .flatMap(property -> schema.said().objects(property, Vocabulary.INVERSE_OF).stream())
            .filter(Node::isURI)
            .toList();
    if (!forwards.isEmpty() || !backwards.isEmpty()) {
      require(
          forwards.isEmpty() ? Constraint.CODES_UNDER_INVERSE_ROOT : Constraint.CODES_UNDER_ROOT,
          values,
          reached(schema.said().objects(list, Vocabulary.HIERARCHY_ROOT), forwards, backwards)
              ::contains);
    }
  }

  private Set<Node> reached(List<Node> roots, List<Node> forwards, List<Node> backwards) {
    Set<Node> reached = new HashSet<>();
    List<Node> next = roots;
    while (reached.addAll(next)) {
      Statements links = new Statements();
      links.fetchAbout(probe, next, forwards);
      links.fetchLeadingTo(probe, next, backwards);
      next =
          next.stream()
              .flatMap(
                  code ->
                      Stream.concat(
                          links.objects(code, forwards).stream(),
                          backwards.stream()
                              .flatMap(property -> links.subjects(property, code).stream())))
              .filter(code -> !reached.contains(code))
              .distinct()
              .toList();
    }
    return reached;
  }

  private void require(Constraint constraint, List<Node> values, Predicate<Node> listed) {
    values.stream()
        .filter(listed.negate())
        .forEach(
            value ->
                violations.add(
                    constraint,
                    List.of(dataSet),
                    1,
                    Finding.shown(value) + " of " + Names.local(dimension)));
  }
}
