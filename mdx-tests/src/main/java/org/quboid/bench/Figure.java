package org.quboid.bench;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A time, or a number computed from times.
 *
 * @param capped whether the cap stands in for one of those times
 */
record Figure(double value, boolean capped) {
  static Figure geometricMean(List<Figure> figures) {
    double logarithm =
        figures.stream().mapToDouble(figure -> Math.log(figure.value)).average().orElseThrow();
    return new Figure(Math.exp(logarithm), figures.stream().anyMatch(Figure::capped));
  }

  static Figure median(List<Figure> figures) {
    List<Figure> sorted =
        figures.stream().sorted(Comparator.comparingDouble(Figure::value)).toList();
    Figure low = sorted.get((sorted.size() - 1) / 2);
    Figure high = sorted.get(sorted.size() / 2);
    return new Figure((low.value + high.value) / 2, low.capped || high.capped);
  }

  Figure over(Figure divisor) {
    return new Figure(value / divisor.value, capped || divisor.capped);
  }

  /**
   * Turns the seconds that some queries took into queries an hour, times the scale, as TPC-H does.
   */
  Figure perHour(int queries, double scale) {
    return new Figure(queries * 3600 * scale / value, capped);
  }

  /** Has three significant digits. */
  @Override
  public String toString() {
    return new BigDecimal(String.format(Locale.ROOT, "%.2e", value)).toPlainString()
        + (capped ? " (cap)" : "");
  }
}
