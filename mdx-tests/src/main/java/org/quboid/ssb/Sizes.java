package org.quboid.ssb;

/** How many rows each table has. */
public record Sizes(long lines, int customers, int suppliers, int parts) {
  /** Follows the specification, in which parts grow with the logarithm of a scale above 1. */
  public static Sizes at(double scale) {
    double parts = scale < 1 ? scale : 1 + Math.getExponent(scale);
    return new Sizes(
        Math.max(1, Math.round(6_000_000 * scale)),
        rows(30_000 * scale),
        rows(2_000 * scale),
        rows(200_000 * parts));
  }

  private static int rows(double exact) {
    return Math.toIntExact(Math.max(1, Math.round(exact)));
  }
}
