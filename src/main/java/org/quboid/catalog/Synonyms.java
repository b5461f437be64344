package org.quboid.catalog;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.quboid.store.Store;

/** Asks a store which IRIs stand for the same thing. Links count both ways, and in chains. */
public final class Synonyms {
  private static final List<Node> LINKS =
      List.of(Vocabulary.SAME_AS, Vocabulary.EXACT_MATCH, Vocabulary.EQUIVALENT_PROPERTY);

  private final Probe probe;

  public Synonyms(Store store) {
    this.probe = new Probe(store);
  }

  /** Returns, for each of some IRIs that has synonyms, the first of them all. */
  public Map<String, String> of(Collection<String> iris) {
    Statements links = new Statements();
    Set<Node> asked = new HashSet<>();
    List<Node> next = iris.stream().map(Vocabulary::iri).filter(asked::add).toList();
    while (!next.isEmpty()) {
      links.fetchAbout(probe, next, LINKS);
      links.fetchLeadingTo(probe, next, LINKS);
      next = links.iris().stream().filter(asked::add).toList();
    }
    Map<String, String> firsts = new HashMap<>();
    for (Node first : links.iris()) {
      Deque<Node> waiting = new ArrayDeque<>(List.of(first));
      while (!waiting.isEmpty()) {
        Node node = waiting.pop();
        if (node.isURI() && firsts.putIfAbsent(node.getURI(), first.getURI()) == null) {
          LINKS.forEach(link -> waiting.addAll(links.related(node, link, link)));
        }
      }
    }
    return firsts;
  }
}
