package org.quboid.bench;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** The ways in which all cells of a {@link DenseCube} are laid on two axes. */
enum DenseQuery {
  SQUARE(
      "SELECT [Day].[Day].[Day].Members * %s ON 0, [Shop].[Shop].[Shop].Members ON 1 FROM [Sales]"),
  TALL(
      "SELECT %s ON 0, NON EMPTY [Shop].[Shop].[Shop].Members * [Day].[Day].[Day].Members ON 1 FROM [Sales]");

  private final String pattern;

  DenseQuery(String pattern) {
    this.pattern = pattern;
  }

  String mdx(DenseCube cube) {
    return pattern.formatted(
        IntStream.range(0, cube.measures())
            .mapToObj(measure -> "[Measures].[amount" + measure + "]")
            .collect(joining(", ", "{", "}")));
  }
}
