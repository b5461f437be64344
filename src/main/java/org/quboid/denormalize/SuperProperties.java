package org.quboid.denormalize;

import static org.quboid.denormalize.Addition.OBJECT;
import static org.quboid.denormalize.Addition.SUBJECT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.quboid.algebra.QueryContext;
import org.quboid.catalog.Catalog;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Link;
import org.quboid.catalog.ValueMapping;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Tells which attributes may have their copies as sub-properties. From a copy of {@code owl:sameAs}
 * or of a key, a reasoner would conclude that all members with one parent are the same. From a copy
 * of a cube's own link it would give observations more values.
 */
final class SuperProperties {
  private final Store store;
  private final Set<Link> barred = new HashSet<>();

  SuperProperties(Store store, Catalog catalog) {
    this.store = store;
    barred.add(new Link.Property(OWL.sameAs.asNode()));
    for (CubeMapping cube : catalog.cubes()) {
      cube.storedLevels().stream().map(LevelMapping::link).forEach(barred::add);
      cube.amounts().values().stream()
          .flatMap(amount -> amount.operands().stream())
          .map(ValueMapping::link)
          .forEach(barred::add);
    }
    pairs(RDF.Nodes.type, OWL.InverseFunctionalProperty.asNode())
        .forEach(pair -> barred.add(new Link.Property(pair.getKey())));
    List<Map.Entry<Node, Node>> implications = pairs(RDFS.Nodes.subPropertyOf, OBJECT);
    for (Map.Entry<Node, Node> same : pairs(OWL.equivalentProperty.asNode(), OBJECT)) {
      implications.addAll(List.of(same, Map.entry(same.getValue(), same.getKey())));
    }
    int before;
    do {
      before = barred.size();
      implications.stream()
          .filter(implication -> !admits(implication.getValue()))
          .forEach(implication -> barred.add(new Link.Property(implication.getKey())));
    } while (barred.size() > before);
  }

  boolean admits(Node attribute) {
    return !barred.contains(new Link.Property(attribute));
  }

  private List<Map.Entry<Node, Node>> pairs(Node property, Node object) {
    List<Clause> match = List.of(new Clause.Match(SUBJECT, property, object));
    Select query =
        object.isVariable() ? Select.of(match, SUBJECT, OBJECT) : Select.of(match, SUBJECT);
    List<Map.Entry<Node, Node>> pairs = new ArrayList<>();
    Stream.concat(Stream.of(store), store.overlay().stream())
        .forEach(
            source ->
                source.select(
                    query,
                    QueryContext.unlimited(),
                    row ->
                        pairs.add(
                            Map.entry(
                                row.get(SUBJECT),
                                object.isVariable() ? row.get(OBJECT) : object))));
    return pairs;
  }
}
