package org.quboid.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes up what the configuration says of one dimension's totals, and works out what holds what.
 */
record RandomTotals(String yaml, Optional<PublishedTotals.OfDimension> totals) {
  /** {@code several} says whether an observation names several values, so that totals are added. */
  static RandomTotals make(Chance chance, CodedDimension dimension, boolean several) {
    CodeTree tree = dimension.tree();
    String rule = chance.one(List.of("", "", "published", "details", "details", "add"));
    List<String> named = chance.of(0.3) ? unmarked(chance, tree) : List.of();
    Map<String, Set<String>> held = new HashMap<>();
    tree.codes()
        .forEach(
            (value, code) ->
                held.put(
                    value,
                    tree.valuesOf(
                        other ->
                            tree.above(other).contains(code)
                                || holdsAsNamed(code, other, named, tree))));
    List<String> keys = new ArrayList<>();
    if (!rule.isEmpty()) {
      keys.add("totals: " + rule);
    }
    if (!named.isEmpty()) {
      keys.add("total: " + named.stream().map(code -> "'" + Plain.key(code) + "'").toList());
    }
    return new RandomTotals(
        keys.isEmpty()
            ? ""
            : "  %s: {%s}\n".formatted(dimension.dimension().name(), String.join(", ", keys)),
        several
                || rule.equals("add")
                || (named.isEmpty() && held.values().stream().allMatch(Set::isEmpty))
            ? Optional.empty()
            : Optional.of(
                new PublishedTotals.OfDimension(
                    dimension.values(), !rule.equals("details"), held)));
  }

  /** A named total holds its siblings and what lies under them, but not those named before it. */
  private static boolean holdsAsNamed(
      String total, String other, List<String> named, CodeTree tree) {
    return named.contains(total)
        && !named.subList(0, named.indexOf(total) + 1).contains(other)
        && tree.above(other).containsAll(tree.parents().get(total));
  }

  /** Picks up to two siblings that have no children, and stand in one place. */
  private static List<String> unmarked(Chance chance, CodeTree tree) {
    List<String> leaves =
        tree.parents().keySet().stream()
            .filter(
                code ->
                    tree.parents().values().stream().noneMatch(parents -> parents.contains(code)))
            .filter(
                code -> {
                  List<String> parents = tree.parents().get(code);
                  return parents.size() < 2
                      && tree.tiers().get(code)
                          == (parents.isEmpty() ? 0 : tree.tiers().get(parents.get(0)) + 1);
                })
            .toList();
    if (leaves.isEmpty()) {
      return leaves;
    }
    List<String> parents = tree.parents().get(chance.one(leaves));
    return chance.some(
        leaves.stream().filter(code -> tree.parents().get(code).equals(parents)).toList(), 1, 2);
  }
}
