package org.quboid.sparql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Link;
import org.quboid.store.syntax.Clause;

/**
 * S1: patterns are matched in the one named graph that holds them, the observations' graph first.
 */
final class NameGraphs implements Pass {
  private static final Var FROM = Var.alloc("from");
  private static final Var TO = Var.alloc("to");

  @Override
  public Plan apply(Plan plan) {
    Map<Node, List<Piece>> graphs = new LinkedHashMap<>();
    graph(plan, new Piece.InDataSet()).ifPresent(first -> graphs.put(first, new ArrayList<>()));
    List<Piece> rest = new ArrayList<>();
    for (Piece piece : plan.pieces()) {
      graph(plan, piece)
          .map(graph -> graphs.computeIfAbsent(graph, unused -> new ArrayList<>()))
          .orElse(rest)
          .add(piece);
    }
    graphs.values().removeIf(List::isEmpty);
    return plan.with(
        Stream.concat(
                graphs.entrySet().stream()
                    .map(graph -> new Piece.InGraph(graph.getKey(), graph.getValue())),
                rest.stream())
            .toList());
  }

  private static Optional<Node> graph(Plan plan, Piece piece) {
    return plan.mapping().survey().graphOf(pattern(plan, piece));
  }

  private static List<Clause> pattern(Plan plan, Piece piece) {
    if (piece instanceof Piece.IsTyped) {
      return plan.mapping().survey().typed().on(FROM);
    }
    if (piece instanceof Piece.InDataSet) {
      return plan.mapping().facts().on(FROM);
    }
    if (piece instanceof Piece.IsMember test) {
      return test.level().guard().on(FROM);
    }
    // A list of members stays beside the patterns that it narrows.
    if (piece instanceof Piece.Pin pin && pin.style() != Piece.Style.LEAN) {
      return pin.levels().get(0).guard().on(FROM);
    }
    return link(piece).map(link -> link.between(FROM, TO)).orElse(List.of());
  }

  private static Optional<Link> link(Piece piece) {
    if (piece instanceof Piece.Reach reach) {
      return Optional.of(reach.level().link());
    }
    if (piece instanceof Piece.Read read) {
      return Optional.of(read.value().link());
    }
    if (piece instanceof Piece.Describe describe) {
      return Optional.of(describe.attribute().link());
    }
    return piece instanceof Piece.Fix fix ? Optional.of(fix.attribute().link()) : Optional.empty();
  }
}
