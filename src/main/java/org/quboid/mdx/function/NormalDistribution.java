package org.quboid.mdx.function;

import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;

/** The normal distribution with the mean 0 and the standard deviation 1. */
final class NormalDistribution {
  private static final int TERMS = 100;

  /** The tail beyond it is less than any double. */
  private static final double FARTHEST = 40;

  private NormalDistribution() {}

  static double quantile(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw QuboidException.invalid(
          "A probability must be from 0 to 1, not " + Numbers.toText(probability) + ".");
    }
    double tail = Math.min(probability, 1 - probability);
    double side = Math.signum(probability - 0.5);
    if (tail == 0) {
      return side * Double.POSITIVE_INFINITY;
    }
    double low = 0;
    double high = FARTHEST;
    while (high - low > Math.ulp(Math.max(1, high))) {
      double middle = (low + high) / 2;
      if (tail(middle) > tail) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return side * high;
  }

  /** Returns the probability above x: by a power series near 0, by a continued fraction beyond. */
  private static double tail(double x) {
    double density = Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    if (x < 2.5) {
      double series = 1;
      for (int term = TERMS; term > 0; term--) {
        series = 1 + series * x * x / (2 * term + 1);
      }
      return 0.5 - density * x * series;
    }
    double fraction = x;
    for (int term = TERMS; term > 0; term--) {
      fraction = x + term / fraction;
    }
    return density / fraction;
  }
}
