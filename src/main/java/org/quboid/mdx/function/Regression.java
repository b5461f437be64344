package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Values;

/** The functions that relate two values over a set. They skip a tuple at which either is empty. */
final class Regression {
  private static final String OVER = " of a y and an x, or else the cell, over a set.";

  /** The means of some pairs, and the sums of the products of their deviations. */
  private record Moments(int count, double meanX, double meanY, double xx, double xy, double yy) {
    double slope() {
      return xy / xx;
    }

    double at(double x) {
      return meanY + slope() * (x - meanX);
    }

    double correlation() {
      return xy / Math.sqrt(xx * yy);
    }

    double residualVariance() {
      return count > 2 ? Math.max(0, yy - xy * slope()) / (count - 2) : Double.NaN;
    }
  }

  private Regression() {}

  static Family family() {
    Family family = new Family("Statistics");
    define(family, "Correlation", "The correlation coefficient", Moments::correlation);
    define(
        family,
        "Covariance",
        "The population covariance",
        moments -> moments.xy() / moments.count());
    define(
        family,
        "CovarianceN",
        "The sample covariance",
        moments -> moments.xy() / (moments.count() - 1));
    define(family, "LinRegSlope", "The slope of the regression line", Moments::slope);
    define(
        family,
        "LinRegIntercept",
        "The y at x = 0 on the regression line",
        moments -> moments.at(0));
    define(
        family,
        "LinRegR2",
        "The share of the variance that is explained by the regression line",
        moments -> Math.pow(moments.correlation(), 2));
    define(
        family,
        "LinRegVariance",
        "The variance around the regression line",
        Moments::residualVariance);
    family
        .function("LinRegPoint", NUMBER, SET, NUMBER, NUMBER.optional())
        .help("The y at a given x on the regression line" + OVER)
        .number(Regression::point);
    return family;
  }

  private static void define(
      Family family, String name, String help, Function<Moments, Number> result) {
    family
        .function(name, SET, NUMBER, NUMBER.optional())
        .help(help + OVER)
        .emptyWith(Emptiness.CELLS)
        .number(arguments -> moments(arguments, 0).map(result).orElse(null));
  }

  private static @Nullable Number point(Arguments arguments) {
    Number x = Objects.requireNonNullElse(arguments.number(0), 0);
    return moments(arguments, 1).map(moments -> moments.at(x.doubleValue())).orElse(null);
  }

  private static Optional<Moments> moments(Arguments arguments, int set) {
    List<List<Member>> tuples = arguments.set(set).tuples();
    List<@Nullable Object> allY = arguments.valuesAt(tuples, set + 1);
    List<@Nullable Object> allX = arguments.valuesAt(tuples, set + 2);
    int[] paired =
        IntStream.range(0, tuples.size())
            .filter(index -> allY.get(index) != null && allX.get(index) != null)
            .toArray();
    if (paired.length == 0) {
      return Optional.empty();
    }
    double[] x = reals(allX, paired);
    double[] y = reals(allY, paired);
    return Optional.of(
        new Moments(
            paired.length, mean(x), mean(y), coMoment(x, x), coMoment(x, y), coMoment(y, y)));
  }

  private static double[] reals(List<@Nullable Object> values, int[] indexes) {
    return IntStream.of(indexes)
        .mapToDouble(
            index -> Objects.requireNonNull(Values.number(values.get(index))).doubleValue())
        .toArray();
  }

  /** The means go first, so that large values with a small spread keep their digits. */
  static double coMoment(double[] x, double[] y) {
    double meanX = mean(x);
    double meanY = mean(y);
    return IntStream.range(0, x.length)
        .mapToDouble(index -> (x[index] - meanX) * (y[index] - meanY))
        .sum();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
