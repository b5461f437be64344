package org.quboid.mdx.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A quotient is cut at 34 digits, so {@code 1 / 3 * 3} falls just short of 1. */
public final class Quotients {
  private static final MathContext TRUSTED = new MathContext(30, RoundingMode.HALF_EVEN);

  private Quotients() {}

  /** Drops the doubtful last decimals of a number that is about to be rounded or compared. */
  public static Number settled(Number number) {
    return number instanceof BigDecimal decimal
            && decimal.precision() > TRUSTED.getPrecision() + 2
            && decimal.precision() - decimal.scale() < TRUSTED.getPrecision() / 2
        ? decimal.round(TRUSTED)
        : number;
  }
}
