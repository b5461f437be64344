package org.quboid.mdx.function;

/**
 * Equal payments at a fixed rate, which take a present value to a future one. Money that is paid
 * out is negative.
 *
 * @param inAdvance whether each payment is due at the start of its period
 */
record Annuity(double rate, double periods, boolean inAdvance) {
  double futureValue(double payment, double present) {
    return -(present * growth() + payment * accumulation());
  }

  double presentValue(double payment, double future) {
    return -(future + payment * accumulation()) / growth();
  }

  double payment(double present, double future) {
    return -(future + present * growth()) / accumulation();
  }

  /** Returns how much of one period's payment is interest. */
  double interest(double period, double present, double future) {
    if (inAdvance && period == 1) {
      return 0;
    }
    double balance =
        new Annuity(rate, period - 1, inAdvance).futureValue(payment(present, future), present);
    return balance * rate / timing();
  }

  static double periods(
      double rate, double payment, double present, double future, boolean inAdvance) {
    if (rate == 0) {
      return -(present + future) / payment;
    }
    double perpetuity = payment * (inAdvance ? 1 + rate : 1) / rate;
    return Math.log((perpetuity - future) / (perpetuity + present)) / Math.log1p(rate);
  }

  private double growth() {
    return Math.pow(1 + rate, periods);
  }

  /** Returns what payments of 1 have grown to at the end. */
  private double accumulation() {
    return rate == 0 ? periods : timing() * (growth() - 1) / rate;
  }

  private double timing() {
    return inAdvance ? 1 + rate : 1;
  }
}
