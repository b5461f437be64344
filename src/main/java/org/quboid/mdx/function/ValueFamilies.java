package org.quboid.mdx.function;

import java.util.List;

/** The families of functions that work on numbers, texts, dates and conditions. */
final class ValueFamilies {
  private ValueFamilies() {}

  static List<Family> all() {
    return List.of(
        Aggregates.family(),
        Arithmetic.family(),
        Logic.family(),
        Choices.family(),
        Inspection.family(),
        Statistics.family(),
        Regression.family(),
        Ranks.family(),
        Mathematics.family(),
        Texts.family(),
        Searching.family(),
        Casts.family(),
        Formatting.family(),
        DatesAndTimes.family(),
        Finance.family(),
        CashFlows.family());
  }
}
