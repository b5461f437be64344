package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Decides where a store is irregular. Most links have few quirks or none, since the compiler writes
 * another query for each thing that it can prove.
 */
final class Quirks {
  private final Chance chance;
  private final double likelihood;

  Quirks(Chance chance) {
    this.chance = chance;
    this.likelihood = chance.one(List.of(0.0, 0.12, 0.25, 0.25, 0.55));
  }

  /** Whether the next quirk occurs at all. */
  boolean occurs() {
    return chance.of(likelihood);
  }

  /** Returns how often the next quirk occurs, which may be never. */
  double rate() {
    return occurs() ? chance.one(List.of(0.15, 0.3, 0.5)) : 0;
  }

  /**
   * Returns a source of targets for one link: one member, several or none, and perhaps a stranger.
   */
  Supplier<List<String>> targets(List<String> members, List<String> strangers) {
    double none = rate();
    double several = rate();
    double instead = strangers.isEmpty() ? 0 : rate();
    double beside = strangers.isEmpty() ? 0 : rate();
    return () -> {
      if (chance.of(none)) {
        return List.of();
      }
      if (chance.of(instead)) {
        return chance.some(strangers, 1, 2);
      }
      List<String> targets = new ArrayList<>(chance.some(members, 1, chance.of(several) ? 3 : 1));
      if (chance.of(beside)) {
        targets.add(chance.one(strangers));
      }
      return targets;
    };
  }
}
