package org.quboid.check;

import java.math.BigDecimal;
import java.util.List;

/** How well some values are the sums of others, within rounding, over the cells seen so far. */
final class SumEvidence {
  /** The matches together must be less likely by chance than one in two to this power. */
  private static final double LEAST_EVIDENCE = 7;

  private long tested;
  private long matched;
  private long smaller;
  private double evidence;

  /** Takes in one cell. {@code family} has the supposed total too. */
  void compare(BigDecimal total, List<BigDecimal> family) {
    List<BigDecimal> values = family.stream().filter(value -> value.signum() != 0).toList();
    if (values.size() < 3 || total.signum() == 0) {
      return;
    }
    BigDecimal sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    double unit =
        Math.pow(
            10,
            -values.stream()
                .mapToInt(value -> value.stripTrailingZeros().scale())
                .max()
                .orElseThrow());
    double size = total.abs().doubleValue();
    double excess = total.add(total).subtract(sum).doubleValue() * total.signum();
    tested++;
    // Each value may be off by half of its last digit, and doubles by a little more.
    if (Math.abs(excess) <= unit * values.size() / 2 + size * 1e-9) {
      matched++;
      evidence += Math.log(size / (2 * Math.abs(excess) + Math.min(unit, 1))) / Math.log(2) - 1;
    } else if (excess < 0) {
      smaller++;
    }
  }

  long matched() {
    return matched;
  }

  /** Where details are withheld a total is larger than their sum, but it is hardly ever smaller. */
  boolean convinces() {
    return evidence >= LEAST_EVIDENCE && 2 * matched >= tested && 10 * smaller <= tested;
  }
}
