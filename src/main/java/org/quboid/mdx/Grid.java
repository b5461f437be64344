package org.quboid.mdx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.format.CellFormat;

/** The cells where some axes cross. Once it is calculated, any thread may read it. */
final class Grid {
  private static final int MOST_CELLS = 20_000_000;

  /** The properties that a calculated member may give its cells, beside their format. */
  static final List<String> STYLES =
      List.of("BACK_COLOR", "FORE_COLOR", "FONT_NAME", "FONT_SIZE", "FONT_FLAGS", "LANGUAGE");

  private record Failure(String message) {}

  /** How a cell is shown. Cells that look alike share one. */
  private record Look(CellFormat format, Map<String, Object> styles) {}

  private final List<List<List<Member>>> axes;
  private final @Nullable Object[] values;
  private final Look[] looks;

  private Grid(List<List<List<Member>>> axes) {
    double size = axes.stream().mapToDouble(List::size).reduce(1, (left, right) -> left * right);
    if (size > MOST_CELLS) {
      throw QuboidException.unsupported(
          String.format(
              Locale.ROOT,
              "A result of %,.0f cells is too large: the limit is %,d. NON EMPTY or fewer members may help.",
              size,
              MOST_CELLS));
    }
    this.axes = axes;
    this.values = new Object[(int) size];
    this.looks = new Look[(int) size];
  }

  static Grid calculate(Run run, List<List<List<Member>>> axes) {
    Grid grid = new Grid(axes);
    Map<List<Object>, Look> known = new HashMap<>();
    BiFunction<String, Map<String, Object>, Look> looks =
        (format, styles) ->
            known.computeIfAbsent(
                List.of(format, styles),
                unused -> new Look(new CellFormat(format, run.locale()), styles));
    List<String> styles =
        STYLES.stream()
            .filter(
                style ->
                    run.calculatedMembers().stream()
                        .anyMatch(member -> member.property(style).isPresent()))
            .toList();
    BitSet settled = new BitSet();
    return run.settle(
        () -> {
          for (int ordinal = settled.nextClearBit(0);
              ordinal < grid.values.length;
              ordinal = settled.nextClearBit(ordinal + 1)) {
            run.context().check();
            settled.set(ordinal, grid.calculate(ordinal, run, styles, looks));
          }
          return grid;
        });
  }

  /** Returns whether the cell got by without a guess. */
  private boolean calculate(
      int ordinal,
      Run run,
      List<String> styles,
      BiFunction<String, Map<String, Object>, Look> look) {
    Evaluator evaluator = run.slicer().with(tuple(ordinal));
    long mark = run.guesses();
    try {
      Object value = evaluator.cell();
      values[ordinal] = value instanceof Number number ? Numbers.normalize(number) : value;
      looks[ordinal] = look.apply(evaluator.formatString(value), styles(styles, evaluator));
    } catch (QuboidException failure) {
      if (!Run.isCellError(failure)) {
        run.rethrowUnlessGuessed(failure, mark);
      }
      values[ordinal] = new Failure(String.valueOf(failure.getMessage()));
      looks[ordinal] = look.apply("", Map.of());
    }
    return run.guesses() == mark;
  }

  private static Map<String, Object> styles(List<String> names, Evaluator evaluator) {
    if (names.isEmpty()) {
      return Map.of();
    }
    Map<String, Object> styles = new HashMap<>();
    names.forEach(name -> styles.computeIfAbsent(name, evaluator::cellProperty));
    return Map.copyOf(styles);
  }

  List<Member> tuple(int ordinal) {
    List<Member> tuple = new ArrayList<>();
    int rest = ordinal;
    for (List<List<Member>> axis : axes) {
      tuple.addAll(axis.get(rest % axis.size()));
      rest /= axis.size();
    }
    return tuple;
  }

  /** Drops, from the axes that say so, each tuple whose cells are all empty. */
  Grid withoutEmpty(List<Boolean> nonEmpty) {
    List<int[]> kept = new ArrayList<>();
    int stride = 1;
    for (int number = 0; number < axes.size(); number++) {
      int size = axes.get(number).size();
      kept.add(
          nonEmpty.get(number)
              ? positionsWithValues(stride, size)
              : IntStream.range(0, size).toArray());
      stride *= size;
    }
    boolean same =
        IntStream.range(0, axes.size())
            .allMatch(number -> kept.get(number).length == axes.get(number).size());
    return same ? this : only(kept);
  }

  private int[] positionsWithValues(int stride, int size) {
    BitSet positions = new BitSet();
    for (int ordinal = 0; ordinal < values.length; ordinal++) {
      if (values[ordinal] != null) {
        positions.set(ordinal / stride % size);
      }
    }
    return positions.stream().toArray();
  }

  private Grid only(List<int[]> kept) {
    Grid smaller =
        new Grid(
            IntStream.range(0, axes.size())
                .mapToObj(
                    number ->
                        IntStream.of(kept.get(number)).mapToObj(axes.get(number)::get).toList())
                .toList());
    for (int ordinal = 0; ordinal < smaller.values.length; ordinal++) {
      int rest = ordinal;
      int old = 0;
      int stride = 1;
      for (int number = 0; number < axes.size(); number++) {
        int[] positions = kept.get(number);
        old += stride * positions[rest % positions.length];
        rest /= positions.length;
        stride *= axes.get(number).size();
      }
      smaller.values[ordinal] = values[old];
      smaller.looks[ordinal] = looks[old];
    }
    return smaller;
  }

  List<List<Member>> tuples(int axis) {
    return Collections.unmodifiableList(axes.get(axis));
  }

  MdxResult.Cell cell(int ordinal) {
    Object value = values[ordinal];
    if (value instanceof Failure failure) {
      return new MdxResult.Cell(
          null, "#ERR: " + failure.message(), "", failure.message(), Map.of());
    }
    Look look = looks[ordinal];
    return new MdxResult.Cell(
        value, look.format().format(value), look.format().text(), null, look.styles());
  }
}
