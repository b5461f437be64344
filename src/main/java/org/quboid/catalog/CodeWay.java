package org.quboid.catalog;

import static java.util.Objects.requireNonNull;
import static org.quboid.catalog.Vocabulary.HIERARCHY_ROOT;
import static org.quboid.catalog.Vocabulary.INVERSE_OF;
import static org.quboid.catalog.Vocabulary.PARENT_CHILD_PROPERTY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;

/** The properties that lead to parents and to children, and the codes where climbing ends. */
record CodeWay(List<Node> upwards, List<Node> downwards, List<Node> roots) {
  /** Returns the way up a qb:HierarchicalCodeList. Other lists have no properties of their own. */
  static CodeWay of(Statements schema, Node list) {
    List<Node> downwards = schema.objects(list, PARENT_CHILD_PROPERTY);
    return new CodeWay(
        downwards.stream()
            .flatMap(property -> schema.related(property, INVERSE_OF, INVERSE_OF).stream())
            .filter(Node::isURI)
            .toList(),
        downwards.stream().filter(Node::isURI).toList(),
        schema.objects(list, HIERARCHY_ROOT));
  }

  /** Returns some members and all above them, each with its parents. */
  Map<Node, List<Node>> climb(CodeGraph graph, List<Node> members) {
    Map<Node, List<Node>> links = new HashMap<>();
    List<Node> next = members;
    for (int round = 0; !next.isEmpty(); round++) {
      Map<Node, List<Node>> found = new HashMap<>();
      for (Node member : next) {
        found.put(
            member,
            round > Tree.MOST_LEVELS || roots.contains(member)
                ? List.of()
                : graph.above(member, upwards, downwards));
      }
      graph.visit(found.values().stream().flatMap(List::stream).toList());
      next.forEach(
          member ->
              links.put(
                  member,
                  Terms.sorted(requireNonNull(found.get(member)).stream().map(graph::memberOf))));
      next =
          Terms.sorted(
              next.stream()
                  .flatMap(member -> requireNonNull(links.get(member)).stream())
                  .filter(parent -> !links.containsKey(parent)));
    }
    return links;
  }

  /** Returns the links that lead up from some members through accepted codes alone. */
  static Map<Node, List<Node>> within(
      List<Node> members, Map<Node, List<Node>> links, Predicate<Node> accepted) {
    Map<Node, List<Node>> kept = new HashMap<>();
    Deque<Node> left = new ArrayDeque<>(members);
    while (!left.isEmpty()) {
      Node member = left.pop();
      if (!kept.containsKey(member)) {
        List<Node> parents =
            links.getOrDefault(member, List.of()).stream().filter(accepted).toList();
        kept.put(member, parents);
        left.addAll(parents);
      }
    }
    return kept;
  }
}
