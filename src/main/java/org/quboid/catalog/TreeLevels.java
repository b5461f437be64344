package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Warning;

/**
 * Lays a tree out in levels. A member that skips a level stands for itself on it, and one with no
 * parent goes under {@code (Unassigned)}. The last level has the values, in their order.
 */
final class TreeLevels {
  private final Tree tree;
  private final List<Node> values;
  private final boolean hidesValues;

  /** For each level of the tree, its members with their parents on the level above. */
  private final List<Map<Node, Set<Node>>> parents = new ArrayList<>();

  private final List<List<Node>> terms = new ArrayList<>();
  private final boolean[] unassigned;

  /** {@code levels} is the tree's depth, or one more if the values lie hidden below it. */
  TreeLevels(Tree tree, int levels, List<Node> values, boolean valueless) {
    this.tree = tree;
    this.values = values;
    this.hidesValues = levels > tree.depth();
    IntStream.range(0, tree.depth()).forEach(unused -> parents.add(new HashMap<>()));
    tree.tiers().forEach(this::place);
    values.forEach(value -> parents.get(tierOf(value)).putIfAbsent(tree.memberOf(value), Set.of()));
    parents
        .subList(0, levels - 1)
        .forEach(level -> terms.add(Terms.sorted(level.keySet().stream())));
    terms.add(values);
    unassigned = new boolean[levels];
    unassigned[levels - 1] = valueless;
    for (int level = levels - 1; level > 0; level--) {
      unassigned[level - 1] = unassigned[level] || orphans(level) > 0;
    }
  }

  private void place(Node member, int tier) {
    parents.get(tier).computeIfAbsent(member, unused -> new HashSet<>());
    for (Node parent : tree.parentsOf(member)) {
      int first = requireNonNull(tree.tiers().get(parent)) + 1;
      for (int level = first; level <= tier; level++) {
        parents
            .get(level)
            .computeIfAbsent(member, unused -> new HashSet<>())
            .add(level == first ? parent : member);
      }
    }
  }

  List<Node> terms(int level) {
    return terms.get(level);
  }

  boolean hasUnassigned(int level) {
    return unassigned[level];
  }

  boolean isStrict() {
    return IntStream.range(0, tree.depth()).noneMatch(this::forks);
  }

  boolean isBalanced() {
    return values.stream().allMatch(value -> tierOf(value) == tree.depth() - 1);
  }

  /** Gives the members of a level, which are in the order of its terms, their parents. */
  List<MemberDescription> placed(int level, List<MemberDescription> members) {
    Map<Integer, Map<Node, Integer>> ordinals = new HashMap<>();
    Map<Node, List<String>> aliases = new HashMap<>();
    tree.joins()
        .forEach(
            (value, member) ->
                aliases
                    .computeIfAbsent(member, unused -> new ArrayList<>())
                    .addAll(List.of(Names.local(value), Terms.text(value))));
    List<MemberDescription> placed = new ArrayList<>();
    for (MemberDescription member : members) {
      if (member.kind() == Member.Kind.UNASSIGNED) {
        placed.add(member.under(List.of(level == 0 ? 0 : terms(level - 1).size())));
        continue;
      }
      Node term = terms(level).get(placed.size());
      boolean hidden = level == tree.depth();
      int upper = hidden ? tierOf(term) : level - 1;
      Set<Node> own =
          hidden ? Set.of(tree.memberOf(term)) : parents.get(level).getOrDefault(term, Set.of());
      List<Integer> above =
          upper < 0
              ? List.of(0)
              : own.isEmpty()
                  ? List.of(terms(upper).size())
                  : own.stream()
                      .map(ordinals.computeIfAbsent(upper, this::index)::get)
                      .sorted()
                      .toList();
      placed.add(
          member.under(above, level - 1 - upper).alsoCalled(aliases.getOrDefault(term, List.of())));
    }
    return placed;
  }

  /**
   * Returns, for each value that has any, the values of its member's ancestors. All are ordinals.
   */
  Map<Integer, Set<Integer>> valuesAbove() {
    Map<Integer, Set<Integer>> above = new HashMap<>();
    if (!hidesValues) {
      return above;
    }
    Map<Node, List<Integer>> byMember =
        IntStream.range(0, values.size())
            .boxed()
            .collect(Collectors.groupingBy(value -> tree.memberOf(values.get(value))));
    byMember.forEach(
        (member, own) -> {
          Set<Integer> totals =
              Ancestry.of(member, tree::parentsOf).stream()
                  .flatMap(ancestor -> byMember.getOrDefault(ancestor, List.of()).stream())
                  .collect(Collectors.toSet());
          if (!totals.isEmpty()) {
            own.forEach(value -> above.put(value, totals));
          }
        });
    return above;
  }

  /** Returns what is irregular, given what the levels are called. */
  List<Warning> warnings(List<String> names) {
    List<Warning> warnings = new ArrayList<>();
    for (int level = tree.depth() - 1; level > 0; level--) {
      String step = " of " + names.get(level);
      String upper = names.get(level - 1);
      if (orphans(level) > 0) {
        warnings.add(
            new Warning(
                "orphans",
                "Under (Unassigned): "
                    + Facts.counted(orphans(level), "member")
                    + step
                    + " with no parent in "
                    + upper
                    + "."));
      }
      if (forks(level)) {
        warnings.add(
            new Warning(
                "non-strict",
                "Some members"
                    + step
                    + " have several parents in "
                    + upper
                    + ". They show under each parent, and count once in totals."));
      }
      List<Node> skipping =
          Terms.sorted(
              parents.get(level).entrySet().stream()
                  .filter(entry -> entry.getValue().contains(entry.getKey()))
                  .map(Map.Entry::getKey));
      if (!skipping.isEmpty()) {
        warnings.add(
            new Warning(
                "ragged",
                "Skipping the level "
                    + upper
                    + ": "
                    + Facts.counted(skipping.size(), "member")
                    + ", such as "
                    + LevelProfiler.shown(skipping.get(0))
                    + ". Each stands for itself there."));
      }
    }
    return warnings;
  }

  /** A live store may have gained a value since the tree was read. That is an orphan. */
  private int tierOf(Node value) {
    return tree.tiers().getOrDefault(tree.memberOf(value), tree.depth() - 1);
  }

  private long orphans(int level) {
    return level >= tree.depth()
        ? 0
        : parents.get(level).values().stream().filter(Set::isEmpty).count();
  }

  private boolean forks(int level) {
    return parents.get(level).values().stream().anyMatch(own -> own.size() > 1);
  }

  private Map<Node, Integer> index(int level) {
    Map<Node, Integer> index = new HashMap<>();
    terms(level).forEach(term -> index.put(term, index.size()));
    return index;
  }
}
