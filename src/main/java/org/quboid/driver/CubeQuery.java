package org.quboid.driver;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.sql.Statement;
import java.util.stream.Stream;
import org.quboid.algebra.Comparison;
import org.quboid.cube.Named;
import org.quboid.cube.Numbers;

/**
 * Builds a CQL program. Each method returns a new query and leaves this one as it is.
 *
 * <p>A part of a cube is given by its name, its label or its whole IRI. Names and values are
 * quoted, so they may come from users. They are looked up when the query runs.
 */
public final class CubeQuery {
  /** A condition for {@link #dice}. A comparison is one of {@code = != < <= > >=}. */
  public static final class Filter {
    private final String operator;
    private final String text;

    private Filter(String operator, String text) {
      this.operator = operator;
      this.text = text;
    }

    /** Holds for these members of a level, each given by its key, its label or its IRI. */
    public static Filter members(String dimension, String level, String... members) {
      return new Filter("", path(dimension, level) + " IN " + list(members));
    }

    /** Compares an attribute with a text, in any language. */
    public static Filter attribute(
        String dimension, String level, String attribute, String comparison, String value) {
      String escaped =
          value
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("\n", "\\n")
              .replace("\r", "\\r");
      return compare(path(dimension, level, attribute), comparison, '"' + escaped + '"');
    }

    /** Compares an attribute with a number. */
    public static Filter attribute(
        String dimension, String level, String attribute, String comparison, Number value) {
      return compare(path(dimension, level, attribute), comparison, number(value));
    }

    /** Compares a measure with a number: each observation's, or after a roll-up each cell's. */
    public static Filter measure(String measure, String comparison, Number value) {
      return compare(path(measure), comparison, number(value));
    }

    public Filter and(Filter other) {
      return join("AND", other);
    }

    public Filter or(Filter other) {
      return join("OR", other);
    }

    public Filter negate() {
      return new Filter("", "NOT (" + text + ")");
    }

    private Filter join(String by, Filter other) {
      return new Filter(by, within(by) + " " + by + " " + other.within(by));
    }

    private String within(String outer) {
      return operator.isEmpty() || operator.equals(outer) ? text : "(" + text + ")";
    }

    private static Filter compare(String subject, String comparison, String constant) {
      if (Stream.of(Comparison.values()).noneMatch(known -> known.symbol().equals(comparison))) {
        throw new IllegalArgumentException(
            "A comparison is one of = != < <= > >=, not " + comparison + ".");
      }
      return new Filter("", subject + " " + comparison + " " + constant);
    }

    private static String number(Number value) {
      if (!(value instanceof BigDecimal) && Numbers.parse(value.toString()) == null) {
        throw new IllegalArgumentException("A constant is a finite number, not " + value + ".");
      }
      return new BigDecimal(value.toString()).toPlainString();
    }
  }

  private final String program;
  private final String result;
  private final int steps;

  private CubeQuery(String program, String result, int steps) {
    this.program = program;
    this.result = result;
    this.steps = steps;
  }

  /** Starts from a cube, with every dimension at its bottom level and every measure. */
  public static CubeQuery from(String cube) {
    return new CubeQuery("", Named.quote(cube), 0);
  }

  /** Aggregates a dimension to a coarser level. */
  public CubeQuery rollUp(String dimension, String level) {
    return then("ROLLUP", Named.quote(dimension) + ", " + Named.quote(level));
  }

  /** Takes a dimension that was rolled up back to a finer level. */
  public CubeQuery drillDown(String dimension, String level) {
    return then("DRILLDOWN", Named.quote(dimension) + ", " + Named.quote(level));
  }

  /** Aggregates a dimension away. */
  public CubeQuery slice(String dimension) {
    return then("SLICE", Named.quote(dimension));
  }

  /** Keeps these measures and drops the others. */
  public CubeQuery project(String... measures) {
    return then("PROJECT", "MEASURES" + list(measures));
  }

  /** Keeps what passes a filter. */
  public CubeQuery dice(Filter filter) {
    return then("DICE", filter.text);
  }

  /** Returns the program, a step on each line, for {@link Statement#executeQuery}. */
  public String toCql() {
    return steps == 0 ? result + ";" : program.stripTrailing();
  }

  @Override
  public String toString() {
    return toCql();
  }

  private CubeQuery then(String operation, String arguments) {
    String variable = "$C" + (steps + 1);
    String step = variable + " := " + operation + "(" + result + ", " + arguments + ");\n";
    return new CubeQuery(program + step, variable, steps + 1);
  }

  private static String path(String... names) {
    return Stream.of(names).map(Named::quote).collect(joining("|"));
  }

  private static String list(String... names) {
    if (names.length == 0) {
      throw new IllegalArgumentException("At least one name is needed.");
    }
    return Stream.of(names).map(Named::quote).collect(joining(", ", "(", ")"));
  }
}
