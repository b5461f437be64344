package org.quboid.mdx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.function.Library;
import org.quboid.mdx.syntax.DrillThrough;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Parser;
import org.quboid.mdx.syntax.Refresh;
import org.quboid.mdx.syntax.Select;

/** Answers MDX statements. Any number of threads may ask at once. */
public final class Mdx {
  private final List<Cube> cubes;
  private final BackEnd backEnd;
  private final Locale locale;

  public Mdx(List<Cube> cubes, BackEnd backEnd, Locale locale) {
    this.cubes = List.copyOf(cubes);
    this.backEnd = backEnd;
    this.locale = locale;
  }

  /** Returns the whole answer, or throws a {@link QuboidException}. */
  public MdxResult execute(String mdx, QueryContext context) {
    return execute(mdx, Map.of(), context);
  }

  /**
   * Does so with values for parameters, by their names.
   *
   * @param values numbers, texts, logical values, dates, members, or lists of members
   */
  public MdxResult execute(
      String mdx, Map<String, ? extends @Nullable Object> values, QueryContext context) {
    context.check();
    return guarded(() -> new Execution(bind(Parser.parse(mdx), values), backEnd, context).result());
  }

  /**
   * Answers {@code DRILLTHROUGH} with the observations behind the first cell of its query. A query
   * without cells has none.
   *
   * @param values those of the parameters, as for {@code execute}
   */
  public ObservationTable drillThrough(
      String statement, Map<String, ? extends @Nullable Object> values, QueryContext context) {
    context.check();
    return guarded(
        () -> {
          if (!DrillThrough.begins(statement)) {
            throw QuboidException.invalid("The statement does not begin with DRILLTHROUGH.");
          }
          DrillThrough parsed = DrillThrough.parse(statement);
          BoundQuery query = bind(parsed.select(), values);
          List<Detail> details =
              parsed.returned().isEmpty()
                  ? Returned.usual(query.cube(), locale)
                  : parsed.returned().stream().map(new Returned(query.scope())::read).toList();
          MdxResult result = new Execution(query, backEnd, context).result();
          Drill drill = new Drill(query.cube(), details, backEnd, context);
          if (result.axes().stream().anyMatch(axis -> axis.tuples().isEmpty())) {
            return drill.table(Condition.never(), query.cube().observations(), 0, parsed.maxRows());
          }
          List<Member> cell = result.tuple(0);
          return drill.table(
              result.origins().filter(cell),
              result.origins().measure(cell),
              parsed.firstRow(),
              parsed.maxRows());
        });
  }

  /**
   * Returns the observations behind a cell of a result from the same cubes, in the usual columns.
   * It throws unless {@link MdxResult#canDrillThrough} holds.
   *
   * @param maxRows 0 for all
   */
  public ObservationTable drillThrough(
      MdxResult result, int ordinal, int maxRows, QueryContext context) {
    context.check();
    return guarded(
        () ->
            new Drill(result.cube(), Returned.usual(result.cube(), locale), backEnd, context)
                .table(
                    result.origins().filter(result.tuple(ordinal)),
                    result.origins().measure(result.tuple(ordinal)),
                    0,
                    maxRows));
  }

  /** Checks a query, and says what it will give. It reads no cell. */
  public MdxQuery prepare(String mdx) {
    return guarded(() -> bind(Parser.parse(mdx), Map.of()).outline());
  }

  /**
   * Returns the calculated members that a cube has from the configuration. It checks its named sets
   * too.
   */
  public List<CalculatedMember> calculatedMembers(Cube cube) {
    return guarded(() -> Scope.of(cube, locale).formulas().members());
  }

  /** Returns what stands for the answer to a refresh that is done: its cube, with no cells. */
  public MdxResult acknowledge(Refresh refresh, QueryContext context) {
    Cube cube = refresh.cube().map(this::cube).orElse(cubes.get(0));
    return execute("SELECT {} ON 0 FROM " + cube.uniqueName(), context);
  }

  /** Returns every signature of every function and operator. */
  public List<MdxFunction> functions() {
    return Library.definitions().stream()
        .map(
            definition ->
                new MdxFunction(
                    definition.name(),
                    definition.syntax(),
                    definition.parameters().stream().map(Object::toString).toList(),
                    definition.result().label(),
                    definition.help(),
                    definition.family()))
        .toList();
  }

  /** A query that names no cube means the first in which all its names are found. */
  private BoundQuery bind(Select select, Map<String, ? extends @Nullable Object> values) {
    List<QuboidException> failures = new ArrayList<>();
    for (Cube cube : select.cube().map(name -> List.of(cube(name))).orElse(cubes)) {
      try {
        return BoundQuery.of(select, cube, locale, values);
      } catch (QuboidException failure) {
        if (failure.kind() != QuboidException.Kind.INVALID) {
          throw failure;
        }
        failures.add(failure);
      }
    }
    throw failures.isEmpty() ? QuboidException.invalid("There is no cube.") : failures.get(0);
  }

  private static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError overflow) {
      // The limits on nesting keep this from happening, unless the caller's stack is small.
      throw QuboidException.unsupported("The query is nested too deeply.");
    }
  }

  private Cube cube(Node.Name name) {
    String text =
        name.segments().stream()
            .map(segment -> Objects.requireNonNullElse(segment.getName(), segment.toString()))
            .collect(joining("."));
    List<Cube> found = Matching.parts(cubes, text, locale);
    if (found.size() > 1) {
      throw Matching.ambiguous(Named.quote(text), found).at(name.place());
    }
    if (found.isEmpty()) {
      List<String> nearest = Spelling.nearest(text, cubes.stream().map(Cube::name).toList());
      List<Cube> offered =
          cubes.stream()
              .filter(cube -> nearest.isEmpty() || nearest.contains(cube.name()))
              .toList();
      String hint = offered.isEmpty() ? "" : " Did you mean " + Matching.list(offered) + "?";
      throw QuboidException.invalid("There is no cube " + Named.quote(text) + "." + hint)
          .at(name.place());
    }
    return found.get(0);
  }
}
