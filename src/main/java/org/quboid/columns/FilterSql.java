package org.quboid.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Condition;
import org.quboid.catalog.Amount;
import org.quboid.catalog.CubeMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Writes a filter as SQL.
 *
 * @param ask runs a query, for the tests that SQL cannot do itself
 */
record FilterSql(
    CubeMapping mapping,
    FactTables tables,
    FactRows rows,
    BiConsumer<String, Consumer<@Nullable Object[]>> ask) {
  /** Returns a WHERE, or nothing. */
  String where(Condition filter) {
    List<Condition> conjuncts = filter.withAttributesResolved().conjuncts();
    Set<String> tests = new LinkedHashSet<>();
    conjuncts.forEach(conjunct -> tests.add(write(conjunct)));
    conjuncts.forEach(conjunct -> tests.addAll(implied(conjunct)));
    tests.remove("TRUE");
    return tests.isEmpty() ? "" : "\nWHERE " + String.join("\n  AND ", tests);
  }

  private String write(Condition condition) {
    if (condition instanceof Condition.And and) {
      return joined(and.parts().stream().map(this::write).toList(), " AND ", "TRUE");
    }
    if (condition instanceof Condition.Or or) {
      return joined(or.parts().stream().map(this::write).toList(), " OR ", "FALSE");
    }
    if (condition instanceof Condition.Not not) {
      return "NOT COALESCE(" + write(not.negated()) + ", FALSE)";
    }
    if (condition instanceof Condition.MemberIn list) {
      return among(list.level(), list.members());
    }
    return condition instanceof Condition.TupleIn list
        ? among(list)
        : measure((Condition.MeasureIs) condition);
  }

  /**
   * The facts are sorted by their coarsest levels, so a test of those skips most of them unread.
   */
  private List<String> implied(Condition conjunct) {
    List<String> tests = new ArrayList<>();
    if (conjunct instanceof Condition.MemberIn list
        && !mapping.folds().covers(list.level())
        && list.level().hierarchy().isStrict()) {
      for (Optional<Level> above = list.level().above();
          above.isPresent() && !above.get().isAll();
          above = above.get().above()) {
        Level level = above.get();
        if (tables.isColumn(mapping.of(level))) {
          tests.add(
              among(
                  level,
                  list.members().stream()
                      .flatMap(member -> member.ancestorsOn(level).stream())
                      .toList()));
        }
      }
    }
    return tests;
  }

  private String among(Level level, List<Member> members) {
    int[] ordinals = members.stream().mapToInt(Member::ordinal).distinct().sorted().toArray();
    if (ordinals.length == 0 || ordinals.length == level.size()) {
      return ordinals.length == 0 ? "FALSE" : "TRUE";
    }
    String column = rows.of(mapping.of(level));
    int first = ordinals[0];
    int last = ordinals[ordinals.length - 1];
    if (first == last) {
      return column + " = " + first;
    }
    String range = column + " BETWEEN " + first + " AND " + last;
    int gaps = last - first + 1 - ordinals.length;
    if (gaps == 0) {
      return range;
    }
    IntStream listed =
        gaps < ordinals.length
            ? IntStream.range(first, last)
                .filter(ordinal -> Arrays.binarySearch(ordinals, ordinal) < 0)
            : IntStream.of(ordinals);
    return "("
        + range
        + " AND "
        + column
        + (gaps < ordinals.length ? " NOT IN " : " IN ")
        + listed.mapToObj(String::valueOf).collect(Collectors.joining(", ", "(", ")"))
        + ")";
  }

  /** The members of a tuple are read as the digits of one number, where that is not too long. */
  private String among(Condition.TupleIn list) {
    if (list.tuples().isEmpty()) {
      return "FALSE";
    }
    List<Level> levels = list.levels();
    List<String> tests = new ArrayList<>();
    IntStream.range(0, levels.size())
        .forEach(
            column ->
                tests.add(
                    among(
                        levels.get(column),
                        list.tuples().stream().map(tuple -> tuple.get(column)).toList())));
    if (levels.size() > 1 && list.tuples().size() > 1) {
      List<String> columns = levels.stream().map(mapping::of).map(rows::of).toList();
      boolean numeric =
          levels.stream().mapToDouble(Level::size).reduce(1, (left, right) -> left * right) < 1e18;
      String key = "CAST(" + columns.get(0) + " AS BIGINT)";
      for (int column = 1; column < columns.size(); column++) {
        key = "(" + key + " * " + levels.get(column).size() + " + " + columns.get(column) + ")";
      }
      tests.add(
          (numeric ? key : concatenated(columns))
              + list.tuples().stream()
                  .map(
                      tuple ->
                          numeric
                              ? String.valueOf(number(tuple))
                              : tuple.stream()
                                  .map(member -> String.valueOf(member.ordinal()))
                                  .collect(Collectors.joining(",", "'", "'")))
                  .collect(Collectors.joining(", ", " IN (", ")")));
    }
    return joined(tests, " AND ", "TRUE");
  }

  private static long number(List<Member> tuple) {
    long number = 0;
    for (Member member : tuple) {
      number = number * member.level().size() + member.ordinal();
    }
    return number;
  }

  private String measure(Condition.MeasureIs test) {
    if (test.measure().aggregator() == Aggregator.OBSERVATIONS) {
      return test.accepts(1) ? "TRUE" : "FALSE";
    }
    Amount amount = mapping.of(test.measure());
    if (amount.operands().stream().allMatch(tables::isColumn)) {
      return compare(amount, test, rows);
    }
    FactRows each = new FactRows(tables);
    String passes = compare(amount, test, each);
    return "f.id IN (SELECT f.id" + each.from() + " WHERE " + passes + ")";
  }

  private String compare(Amount amount, Condition.MeasureIs test, FactRows source) {
    AmountSql amounts = new AmountSql(tables, source::of);
    if (amounts.fits(amount)) {
      return amounts.compare(amount, test.comparison(), test.constant());
    }
    FactRows all = new FactRows(tables);
    List<String> operands = amount.operands().stream().map(all::of).toList();
    List<String> passing = new ArrayList<>();
    ask.accept(
        "SELECT DISTINCT "
            + concatenated(operands)
            + ", "
            + String.join(", ", operands)
            + all.from(),
        row -> {
          if (test.accepts(Operands.compute(amount, row, 1).orElse(null))) {
            passing.add("'" + row[0] + "'");
          }
        });
    return passing.isEmpty()
        ? "FALSE"
        : concatenated(amount.operands().stream().map(source::of).toList())
            + " IN ("
            + String.join(", ", passing)
            + ")";
  }

  private static String concatenated(List<String> columns) {
    return columns.stream()
        .map(column -> "CAST(" + column + " AS STRING)")
        .collect(Collectors.joining(", ", "CONCAT_WS(',', ", ")"));
  }

  /** Nested evenly, since a store may refuse a long chain. */
  private static String joined(List<String> tests, String operator, String neutral) {
    if (tests.size() < 2) {
      return tests.isEmpty() ? neutral : tests.get(0);
    }
    int middle = tests.size() / 2;
    return "("
        + joined(tests.subList(0, middle), operator, neutral)
        + operator
        + joined(tests.subList(middle, tests.size()), operator, neutral)
        + ")";
  }
}
