package org.quboid.mdx.syntax;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Place;

/** Regroups the operators that bind more tightly than olap4j's parser thinks. */
final class Precedence {
  private static final Map<String, Set<String>> LOOSER =
      Map.of("^", Set.of("*", "/"), ":", Set.of("*", "+", "-"));

  private final Set<Node> bracketed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Notes that the user has put brackets around an expression. */
  Node inBrackets(Node node) {
    bracketed.add(node);
    return node;
  }

  Node infix(String operator, Node left, Node right, Place place) {
    if (left instanceof Node.Application outer && isLooser(outer, operator)) {
      return with(
          outer, outer.arguments().get(0), infix(operator, outer.arguments().get(1), right, place));
    }
    if (right instanceof Node.Application outer && isLooser(outer, operator)) {
      return with(
          outer, infix(operator, left, outer.arguments().get(0), place), outer.arguments().get(1));
    }
    return new Node.Application(operator, Syntax.Infix, List.of(left, right), place);
  }

  private boolean isLooser(Node.Application call, String operator) {
    return call.syntax() == Syntax.Infix
        && !bracketed.contains(call)
        && LOOSER.getOrDefault(operator, Set.of()).contains(call.name());
  }

  private static Node with(Node.Application call, Node left, Node right) {
    return new Node.Application(call.name(), Syntax.Infix, List.of(left, right), call.place());
  }
}
