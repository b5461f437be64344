package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.apache.jena.graph.Node;

/**
 * Puts the members of a tree on the levels that its code list declares.
 *
 * @param own the levels of this tree
 * @param used the members that have observations
 */
record DeclaredLevels(CodeLevels levels, List<Node> own, Ancestry ancestry, Set<Node> used) {
  /**
   * The outcome.
   *
   * @param levels by tier. Members above or below all levels are on tiers that have none.
   * @param all the level that All stands for
   */
  record Tiers(Map<Node, Integer> members, Map<Integer, Node> levels, Optional<Node> all) {
    Optional<Node> level(int tier) {
      return Optional.ofNullable(levels.get(tier));
    }
  }

  /** Returns nothing if some member does not lie below its parent. */
  Optional<Tiers> tiers() {
    Optional<Node> all = own.stream().filter(this::isAll).findFirst();
    Map<Node, BigDecimal> depths =
        depths(own.stream().filter(level -> !all.equals(Optional.of(level))).toList());
    List<BigDecimal> steps = List.copyOf(new TreeSet<>(depths.values()));
    ToIntFunction<Node> tierOf =
        level -> Collections.binarySearch(steps, requireNonNull(depths.get(level)));
    Map<Node, Integer> declared = new HashMap<>();
    ancestry
        .topDown()
        .forEach(
            member ->
                levels.of(member).stream()
                    .filter(depths::containsKey)
                    .mapToInt(tierOf)
                    .max()
                    .ifPresent(tier -> declared.put(member, tier)));
    Map<Node, Integer> tiers = ancestry.tiers(declared);
    all.ifPresent(level -> membersOf(level).forEach(tiers::remove));
    if (tiers.entrySet().stream()
        .anyMatch(
            member ->
                ancestry.parentsOf(member.getKey()).stream()
                    .anyMatch(
                        parent ->
                            tiers.getOrDefault(parent, Integer.MIN_VALUE) >= member.getValue()))) {
      return Optional.empty();
    }
    int shift = Math.max(0, -Collections.min(tiers.values()));
    tiers.replaceAll((member, tier) -> tier + shift);
    Map<Integer, Node> byTier = new HashMap<>();
    own.stream()
        .filter(depths::containsKey)
        .forEach(level -> byTier.putIfAbsent(tierOf.applyAsInt(level) + shift, level));
    return Optional.of(new Tiers(tiers, byTier, all));
  }

  /** Depth 0 is the All of skosclass, unless it has observations or several members. */
  private boolean isAll(Node level) {
    return levels.depth(level).map(depth -> depth.signum() == 0).orElse(false)
        && membersOf(level).size() < 2
        && Collections.disjoint(membersOf(level), used);
  }

  private List<Node> membersOf(Node level) {
    return ancestry.topDown().stream().filter(member -> levels.of(member).contains(level)).toList();
  }

  /** Where a depth is missing, the members' parents show which level lies above which. */
  private Map<Node, BigDecimal> depths(List<Node> offered) {
    Map<Node, BigDecimal> depths = new HashMap<>();
    offered.forEach(level -> levels.depth(level).ifPresent(depth -> depths.put(level, depth)));
    if (depths.size() < offered.size()) {
      Map<Node, List<Node>> above = new HashMap<>();
      offered.forEach(
          level ->
              above.put(
                  level,
                  Terms.sorted(
                      membersOf(level).stream()
                          .flatMap(member -> Ancestry.of(member, ancestry::parentsOf).stream())
                          .distinct()
                          .flatMap(ancestor -> levels.of(ancestor).stream())
                          .filter(offered::contains))));
      new Ancestry(above, level -> false, (lower, upper) -> {})
          .tiers(Map.of())
          .forEach((level, tier) -> depths.put(level, BigDecimal.valueOf(tier)));
    }
    return depths;
  }
}
