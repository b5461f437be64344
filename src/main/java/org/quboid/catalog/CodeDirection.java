package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.MEMBER;
import static org.quboid.catalog.Vocabulary.NARROWER;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Tells whether skos:broader and skos:narrower are written backwards, as olap4ld writes them. */
record CodeDirection(CodeGraph graph, CodeLevels levels, List<Node> members) {
  private static final int SAMPLE_SIZE = 200;

  /** Whether a property leads from a child to its parent. */
  boolean leadsUp(Node property) {
    Statements links = graph.links();
    List<Node> starts =
        members.stream()
            .filter(member -> !links.related(member, property, property).isEmpty())
            .limit(SAMPLE_SIZE)
            .toList();
    List<Node> around =
        starts.stream()
            .flatMap(
                member -> links.related(member, property, property).stream().limit(SAMPLE_SIZE))
            .distinct()
            .limit(SAMPLE_SIZE)
            .toList();
    graph.visit(around);
    levels.visit(Stream.concat(starts.stream(), around.stream()).toList());
    int rising = 0;
    for (Node from : Terms.sorted(Stream.concat(starts.stream(), around.stream()))) {
      for (Node to : links.objects(from, property)) {
        if (starts.contains(to) || around.contains(to)) {
          rising += depth(from).flatMap(own -> depth(to).map(own::compareTo)).orElse(0);
        }
      }
    }
    return rising != 0 ? rising > 0 : property.equals(BROADER) || narrowerLeadsUp(starts);
  }

  /**
   * Without depths: members that name their levels give the habit away, and so do links that merge.
   */
  private boolean narrowerLeadsUp(List<Node> starts) {
    Statements links = graph.links();
    if (starts.stream().anyMatch(member -> !links.related(member, BROADER, BROADER).isEmpty())) {
      return false;
    }
    if (starts.stream().anyMatch(member -> !links.objects(member, MEMBER).isEmpty())) {
      return true;
    }
    Set<Node> sources =
        Set.copyOf(
            members.stream().filter(member -> !links.objects(member, NARROWER).isEmpty()).toList());
    long targets =
        sources.stream()
            .flatMap(member -> links.objects(member, NARROWER).stream())
            .distinct()
            .count();
    return targets < sources.size()
        && sources.stream().noneMatch(graph::isTop)
        && sources.stream()
            .anyMatch(
                member ->
                    links.objects(member, NARROWER).stream()
                        .anyMatch(target -> links.subjects(NARROWER, target).size() > 1))
        && members.stream()
                .filter(
                    member ->
                        !sources.contains(member) && !links.subjects(NARROWER, member).isEmpty())
                .count()
            < sources.size();
  }

  private Optional<BigDecimal> depth(Node code) {
    return levels.of(code).stream()
        .flatMap(level -> levels.depth(level).stream())
        .max(Comparator.naturalOrder());
  }
}
