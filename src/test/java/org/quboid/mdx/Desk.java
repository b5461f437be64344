package org.quboid.mdx;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Engine;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;

/** Asks an engine in MDX, keeps the subcubes that this takes, and writes answers as one line. */
final class Desk implements AutoCloseable {
  private static final Map<String, String> SHORT_FORMS =
      Map.of(
          "Cities", "[Store].[Geo].[City].Members",
          "Countries", "[Store].[Geo].[Country].Members",
          "Months", "[Time].[Calendar].[Month].Members",
          "Years", "[Time].[Calendar].[Year].Members",
          "Persons", "[Customer].[People].[Person].Members");

  private final Engine engine;
  private final List<Subcube> asked = new ArrayList<>();

  Desk(Engine engine) {
    this.engine = engine;
  }

  /** Opens the six made-up sales, whose cells can be checked by eye. */
  static Desk tinySales() {
    return new Desk(Cubes.open(Shared.path("cubes/tiny-sales")));
  }

  Cube cube() {
    return engine.cubes().get(0);
  }

  MdxResult execute(String mdx) {
    return execute(mdx, Locale.ENGLISH, QueryContext.unlimited());
  }

  MdxResult execute(String mdx, Locale locale, QueryContext context) {
    asked.clear();
    BackEnd counting =
        (subcube, given) -> {
          asked.add(subcube);
          return engine.answer(subcube, given);
        };
    String full = mdx;
    for (Map.Entry<String, String> form : SHORT_FORMS.entrySet()) {
      full = full.replace("$" + form.getKey(), form.getValue());
    }
    return new Mdx(engine.cubes(), counting, locale).execute(full, context);
  }

  /** Returns the subcubes of the last query. */
  List<Subcube> asked() {
    return List.copyOf(asked);
  }

  /** Returns each cell as captions=value, with the captions of the last axis first. */
  String cells(String mdx) {
    MdxResult result = execute(mdx);
    int size =
        result.axes().stream()
            .mapToInt(axis -> axis.tuples().size())
            .reduce(1, Math::multiplyExact);
    return IntStream.range(0, size)
        .mapToObj(ordinal -> describe(result, ordinal))
        .collect(joining("; "));
  }

  /** Returns the captions of a set's tuples. */
  String set(String set) {
    return execute("SELECT " + set + " ON 0 FROM [Sales]").axes().get(0).tuples().stream()
        .map(Desk::captions)
        .collect(joining(" "));
  }

  String value(String formula) {
    return text(
        execute(
                "WITH MEMBER [Measures].[x] AS "
                    + formula
                    + " SELECT FROM [Sales] WHERE [Measures].[x]")
            .cell(0));
  }

  QuboidException failure(String mdx) {
    QuboidException failure = catchThrowableOfType(QuboidException.class, () -> execute(mdx));
    assertThat(failure).as("the error of " + mdx).isNotNull();
    return failure;
  }

  static String captions(List<Member> tuple) {
    return tuple.stream().map(member -> member.caption(Locale.ENGLISH)).collect(joining("/"));
  }

  private static String describe(MdxResult result, int ordinal) {
    List<Member> members = new ArrayList<>();
    int rest = ordinal;
    for (MdxResult.Axis axis : result.axes()) {
      members.addAll(0, axis.tuples().get(rest % axis.tuples().size()));
      rest /= axis.tuples().size();
    }
    return captions(members) + "=" + text(result.cell(ordinal));
  }

  private static String text(MdxResult.Cell cell) {
    if (cell.error() != null) {
      return "!" + cell.error();
    }
    return cell.value() instanceof Number number
        ? Numbers.toText(number)
        : Objects.toString(cell.value(), "");
  }

  @Override
  public void close() {
    engine.close();
  }
}
