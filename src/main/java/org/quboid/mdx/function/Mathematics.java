package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;

import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.format.Quotients;

/** The mathematical functions of VBA and Excel. Those that can keep an exact number exact do. */
final class Mathematics {
  private static final int MOST_DECIMALS = 400;

  private Mathematics() {}

  static Family family() {
    Family family = new Family("Mathematics");
    Strict strict = new Strict(family);
    real(strict, "Sin", "The sine of an angle in radians.", Math::sin);
    real(strict, "Cos", "The cosine of an angle in radians.", Math::cos);
    real(strict, "Tan", "The tangent of an angle in radians.", Math::tan);
    real(strict, "Asin", "The angle, in radians, that has a sine.", Math::asin);
    real(strict, "Acos", "The angle, in radians, that has a cosine.", Math::acos);
    real(strict, "Atn", "The angle, in radians, that has a tangent.", Math::atan);
    real(strict, "Sinh", "The hyperbolic sine.", Math::sinh);
    real(strict, "Cosh", "The hyperbolic cosine.", Math::cosh);
    real(strict, "Tanh", "The hyperbolic tangent.", Math::tanh);
    real(
        strict,
        "Asinh",
        "The inverse of Sinh.",
        x -> Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x));
    real(
        strict,
        "Acosh",
        "The inverse of Cosh.",
        x -> Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1)));
    real(strict, "Atanh", "The inverse of Tanh.", x -> (Math.log1p(x) - Math.log1p(-x)) / 2);
    real(strict, "Degrees", "Radians as degrees.", Math::toDegrees);
    real(strict, "Radians", "Degrees as radians.", Math::toRadians);
    real(strict, "Exp", "The number e to a power.", Math::exp);
    real(strict, "Log", "The natural logarithm.", Math::log);
    real(strict, "Log10", "The logarithm to the base 10.", Math::log10);
    real(strict, "Sqr", "The square root.", Math::sqrt);
    real(strict, "SqrtPi", "The square root of a number times pi.", x -> Math.sqrt(x * Math.PI));
    real(
        strict,
        "InverseNormal",
        "The value below which the standard normal distribution has a probability.",
        NormalDistribution::quantile);
    strict.function("Pi").number("The number pi.", given -> Math.PI);
    strict
        .function("Atan2", NUMBER, NUMBER)
        .number(
            "The angle, in radians, of the point with a y and an x, in that order.",
            given -> Math.atan2(given.real(0), given.real(1)));
    strict
        .function("Power", NUMBER, NUMBER)
        .number(
            "A number to a power.", given -> Arithmetic.power(given.number(0), given.number(1)));
    strict
        .function("Mod", NUMBER, NUMBER)
        .number(
            "The remainder of a division. It has the sign of the divisor.",
            given -> remainder(given.number(0), given.number(1)));
    strict
        .function("Abs", NUMBER)
        .number("A number without its sign.", given -> size(given.number(0)));
    strict
        .function("Sgn", NUMBER)
        .whole("The sign: -1, 0 or 1.", given -> (int) Math.signum(given.real(0)));
    strict
        .function("Int", Parameter.VALUE)
        .whole(
            "The greatest whole number that is not above a number.",
            given -> round(given.number(0), 0, RoundingMode.FLOOR));
    strict
        .function("Fix", Parameter.VALUE)
        .whole(
            "A number without its fraction.",
            given -> round(given.number(0), 0, RoundingMode.DOWN));
    strict
        .function("Round", NUMBER, NUMBER.optional())
        .number(
            "A number rounded to some decimals, or to none. A half goes to the greater number.",
            given ->
                round(
                    given.number(0),
                    given.whole(1, -MOST_DECIMALS, MOST_DECIMALS, 0),
                    given.real(0) < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP));
    return family;
  }

  private static void real(Strict strict, String name, String help, DoubleUnaryOperator function) {
    strict.function(name, NUMBER).number(help, given -> function.applyAsDouble(given.real(0)));
  }

  static Number round(Number number, int decimals, RoundingMode mode) {
    if (Numbers.isExact(number)) {
      return Numbers.toDecimal(Quotients.settled(number)).setScale(decimals, mode);
    }
    if (!Double.isFinite(number.doubleValue())) {
      return number;
    }
    return Numbers.toDecimal(number).setScale(decimals, mode).doubleValue();
  }

  private static Number size(Number number) {
    if (Numbers.isExact(number)) {
      return Numbers.toDecimal(number).abs();
    }
    return Math.abs(number.doubleValue());
  }

  private static Number remainder(Number dividend, Number divisor) {
    if (Numbers.compare(divisor, 0) == 0) {
      throw QuboidException.invalid("Mod cannot divide by zero.");
    }
    Number rest;
    if (Numbers.isExact(dividend) && Numbers.isExact(divisor)) {
      rest = Numbers.toDecimal(dividend).remainder(Numbers.toDecimal(divisor));
    } else {
      rest = dividend.doubleValue() % divisor.doubleValue();
    }
    return Numbers.compare(rest, 0) * Numbers.compare(divisor, 0) < 0
        ? Numbers.add(rest, divisor)
        : rest;
  }
}
