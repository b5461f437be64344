package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded choices. */
final class Chance {
  private final SplittableRandom random;

  Chance(long seed) {
    this.random = new SplittableRandom(seed);
  }

  boolean of(double probability) {
    return random.nextDouble() < probability;
  }

  /** Both bounds can come up. */
  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  <T> T one(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Picks different items in any order, and fewer than {@code least} only if there are no more. */
  <T> List<T> some(List<T> items, int least, int most) {
    List<T> left = new ArrayList<>(items);
    return times(
        Math.min(between(least, most), left.size()),
        () -> left.remove(random.nextInt(left.size())));
  }

  <T> List<T> times(int count, Supplier<T> next) {
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(next.get());
    }
    return items;
  }
}
