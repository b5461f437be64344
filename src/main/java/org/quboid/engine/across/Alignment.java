package org.quboid.engine.across;

import java.util.List;
import java.util.stream.Stream;
import org.quboid.cube.Level;

/**
 * The likeliest way to lay the levels of one more hierarchy beside some tiers, in their order.
 *
 * @param weight 0 if no level fits
 * @param tiers those that it has a level for, then what one side has below those
 */
record Alignment(double weight, List<List<Level>> tiers) {
  static Alignment of(List<List<Level>> tiers, List<Level> levels, Likeness likeness) {
    // Each entry aligns what lies from a tier and a level downwards.
    Alignment[][] best = new Alignment[tiers.size() + 1][levels.size() + 1];
    for (int tier = tiers.size(); tier >= 0; tier--) {
      for (int level = levels.size(); level >= 0; level--) {
        Alignment found =
            new Alignment(
                0,
                tier < tiers.size()
                    ? tiers.subList(tier, tiers.size())
                    : levels.subList(level, levels.size()).stream().map(List::of).toList());
        if (tier < tiers.size() && level < levels.size()) {
          found =
              found
                  .or(best[tier + 1][level + 1].under(tiers.get(tier), levels.get(level), likeness))
                  .or(best[tier + 1][level])
                  .or(best[tier][level + 1]);
        }
        best[tier][level] = found;
      }
    }
    return best[0][0];
  }

  private Alignment under(List<Level> tier, Level level, Likeness likeness) {
    double own = tier.stream().mapToDouble(known -> likeness.weigh(known, level)).max().orElse(0);
    List<Level> joined = Stream.concat(tier.stream(), Stream.of(level)).toList();
    return new Alignment(
        own > 0 ? own + weight : 0, Stream.concat(Stream.of(joined), tiers.stream()).toList());
  }

  private Alignment or(Alignment other) {
    return other.weight > weight ? other : this;
  }
}
