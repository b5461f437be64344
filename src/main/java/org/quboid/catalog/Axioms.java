package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.EQUIVALENT_PROPERTY;
import static org.quboid.catalog.Vocabulary.INVERSE_OF;
import static org.quboid.catalog.Vocabulary.SUB_PROPERTY_OF;
import static org.quboid.catalog.Vocabulary.iri;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;

/** The RDFS and OWL axioms by which other triples say what a property would say. */
final class Axioms {
  private static final int LONGEST_CHAIN = 6;
  private static final Node CHAIN = iri(OWL.NS + "propertyChainAxiom");
  private static final Node FIRST = iri(RDF.uri + "first");
  private static final Node REST = iri(RDF.uri + "rest");
  private static final Node NIL = iri(RDF.uri + "nil");

  private final Probe probe;
  private final Statements said = new Statements();

  Axioms(Probe probe) {
    this.probe = probe;
    List<List<Clause>> branches = new ArrayList<>();
    branches.add(Statements.with(List.of(SUB_PROPERTY_OF, EQUIVALENT_PROPERTY, INVERSE_OF, CHAIN)));
    Link toCell = new Link.Property(CHAIN);
    for (int cell = 0; cell < LONGEST_CHAIN && probe.uses(CHAIN); cell++) {
      branches.add(
          Clause.concat(
              toCell.between(Var.alloc("chain"), Statements.SUBJECT),
              Statements.with(List.of(FIRST, REST))));
      toCell = new Link.Path(toCell, new Link.Property(REST));
    }
    // One query, since the labels of blank nodes hold only within one reply.
    said.fetch(
        probe, branches.size() == 1 ? branches.get(0) : List.of(new Clause.Either(branches)));
  }

  /** Returns the links in use that imply a property. With none, that is the property alone. */
  List<Link> ways(Node property) {
    List<Link> ways =
        narrower(property).isEmpty()
                && said.related(property, INVERSE_OF, INVERSE_OF).isEmpty()
                && said.objects(property, CHAIN).isEmpty()
            ? List.of()
            : ways(property, false, Set.of(), new HashSet<>());
    return ways.isEmpty() ? List.of(new Link.Property(property)) : ways;
  }

  /** {@code open} are the chains that are being resolved, since one may mention itself. */
  private List<Link> ways(
      Node property, boolean backwards, Set<Node> open, Set<Map.Entry<Node, Boolean>> seen) {
    List<Link> ways = new ArrayList<>();
    if (!seen.add(Map.entry(property, backwards))) {
      return ways;
    }
    if (property.isURI() && probe.uses(property)) {
      ways.add(backwards ? new Link.Inverse(property) : new Link.Property(property));
    }
    narrower(property).forEach(other -> ways.addAll(ways(other, backwards, open, seen)));
    said.related(property, INVERSE_OF, INVERSE_OF)
        .forEach(other -> ways.addAll(ways(other, !backwards, open, seen)));
    for (Node chain : said.objects(property, CHAIN)) {
      if (!open.contains(chain)) {
        Set<Node> deeper = new HashSet<>(open);
        deeper.add(chain);
        List<List<Link>> parts = new ArrayList<>();
        for (Node part : parts(chain, property)) {
          parts.add(backwards ? 0 : parts.size(), ways(part, backwards, deeper, new HashSet<>()));
        }
        if (parts.stream().noneMatch(List::isEmpty)) {
          parts.stream().map(Link::anyOf).reduce(Link.Path::new).ifPresent(ways::add);
        }
      }
    }
    return ways;
  }

  private List<Node> narrower(Node property) {
    return Terms.sorted(
        Stream.concat(
            said.subjects(SUB_PROPERTY_OF, property).stream(),
            said.related(property, EQUIVALENT_PROPERTY, EQUIVALENT_PROPERTY).stream()));
  }

  private List<Node> parts(Node chain, Node property) {
    List<Node> parts = new ArrayList<>();
    for (Node cell = chain; !cell.equals(NIL); cell = said.objects(cell, REST).get(0)) {
      if (parts.size() == LONGEST_CHAIN
          || said.objects(cell, FIRST).size() != 1
          || said.objects(cell, REST).size() != 1) {
        throw QuboidException.unsupported(
            "The owl:propertyChainAxiom of "
                + LevelProfiler.shown(property)
                + " is no list of at most "
                + LONGEST_CHAIN
                + " properties.");
      }
      parts.add(said.objects(cell, FIRST).get(0));
    }
    return parts;
  }
}
