package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Values;

/**
 * The functions of VBA for a series of payments: one at each tuple of a set, 0 where it is empty.
 */
final class CashFlows {
  static final double USUAL_GUESS = 0.1;
  private static final int MOST_STEPS = 200;
  private static final double STEP = 1e-7;
  private static final double TOLERANCE = 1e-11;

  private CashFlows() {}

  static Family family() {
    Family family = new Family("Finance");
    family
        .function("NPV", NUMBER, SET, NUMBER.optional())
        .help(
            "The present value, at a rate, of payments at the ends of periods: a value, or the cell, at each tuple of a set.")
        .number(
            arguments ->
                of(
                    arguments,
                    1,
                    flows -> {
                      double rate = real(arguments, 0, 0);
                      return presentValue(flows, rate) / (1 + rate);
                    }));
    family
        .function("IRR", SET, NUMBER.optional(), NUMBER.optional())
        .help(
            "The rate at which the payments along a set have no present value. The last argument is a guess.")
        .number(
            arguments ->
                of(
                    arguments,
                    0,
                    flows ->
                        rateThatZeroes(
                            rate -> presentValue(flows, rate), real(arguments, 2, USUAL_GUESS))));
    family
        .function("MIRR", SET, NUMBER, NUMBER, NUMBER)
        .help(
            "The rate of return of the payments along a set, if outlays are financed at one rate and income is invested at another.")
        .number(
            arguments ->
                of(
                    arguments,
                    0,
                    flows -> modifiedRate(flows, real(arguments, 2, 0), real(arguments, 3, 0))));
    return family;
  }

  /** Follows Newton's method, and keeps the rate above -100%. */
  static double rateThatZeroes(DoubleUnaryOperator balance, double guess) {
    double rate = guess;
    for (int step = 0; step < MOST_STEPS && Double.isFinite(rate); step++) {
      double value = balance.applyAsDouble(rate);
      double change = value * STEP / (balance.applyAsDouble(rate + STEP) - value);
      if (Math.abs(change) < TOLERANCE) {
        return rate - change;
      }
      rate = Math.max(rate - change, (rate - 1) / 2);
    }
    throw QuboidException.invalid(
        "No rate fits these payments. Check their signs, or give another guess.");
  }

  private static @Nullable Number of(
      Arguments arguments, int set, Function<double[], Number> result) {
    List<@Nullable Object> values = arguments.valuesAt(arguments.set(set).tuples(), set + 1);
    if (values.stream().allMatch(Objects::isNull)) {
      return null;
    }
    return result.apply(
        values.stream().mapToDouble(value -> real(Values.number(value), 0)).toArray());
  }

  private static double real(Arguments arguments, int index, double otherwise) {
    return real(arguments.has(index) ? arguments.number(index) : null, otherwise);
  }

  private static double real(@Nullable Number number, double otherwise) {
    return number == null ? otherwise : number.doubleValue();
  }

  /** Returns the value at the time of the first payment. */
  private static double presentValue(double[] flows, double rate) {
    double value = 0;
    for (int period = flows.length - 1; period >= 0; period--) {
      value = flows[period] + value / (1 + rate);
    }
    return value;
  }

  private static double modifiedRate(double[] flows, double financing, double investing) {
    double outlay =
        -presentValue(Arrays.stream(flows).map(flow -> Math.min(flow, 0)).toArray(), financing);
    double income =
        presentValue(Arrays.stream(flows).map(flow -> Math.max(flow, 0)).toArray(), investing);
    if (outlay == 0 || income == 0) {
      throw QuboidException.invalid("MIRR needs a negative and a positive payment.");
    }
    return Math.pow(income / outlay, 1.0 / (flows.length - 1)) * (1 + investing) - 1;
  }
}
