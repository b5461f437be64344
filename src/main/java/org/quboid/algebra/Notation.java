package org.quboid.algebra;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.quboid.algebra.Condition.And;
import org.quboid.algebra.Condition.AttributeIs;
import org.quboid.algebra.Condition.MeasureIs;
import org.quboid.algebra.Condition.MemberIn;
import org.quboid.algebra.Condition.Not;
import org.quboid.algebra.Condition.Or;
import org.quboid.algebra.Condition.TupleIn;
import org.quboid.algebra.Operation.Cross;
import org.quboid.algebra.Operation.Dice;
import org.quboid.algebra.Operation.Move;
import org.quboid.algebra.Operation.RollUp;
import org.quboid.algebra.Operation.SliceDimension;
import org.quboid.algebra.Operation.SliceMeasure;
import org.quboid.algebra.Operation.Step;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;

/** Writes programs, conditions and subcubes for people to read, in the manner of CQL. */
public final class Notation {
  private static final int LONGEST_LIST = 12;

  private Notation() {}

  public static String of(Operation program) {
    List<String> lines = new ArrayList<>();
    String input = program.cube().name();
    for (Step step : program.steps()) {
      String variable = "$C" + (lines.size() + 1);
      lines.add(variable + " := " + of(step, input) + ";");
      input = variable;
    }
    return lines.isEmpty() ? input : String.join("\n", lines);
  }

  public static String of(Subcube subcube) {
    StringBuilder text = new StringBuilder("from     ");
    text.append(
        subcube
            .source()
            .map(source -> "(\n" + of(source).indent(2) + ")")
            .orElse(subcube.cube().name()));
    if (!subcube.filter().equals(Condition.always())) {
      text.append("\nwhere    ").append(of(subcube.filter()));
    }
    if (!subcube.levels().isEmpty()) {
      text.append("\ngroup by ").append(list(subcube.levels(), Notation::path));
    }
    if (!subcube.measures().isEmpty()) {
      text.append("\nmeasures ").append(list(subcube.measures(), Measure::name));
    }
    if (!subcube.having().equals(Condition.always())) {
      text.append("\nhaving   ").append(of(subcube.having()));
    }
    return text.toString();
  }

  public static String of(Listing listing) {
    return "from     %s\nwhere    %s\nlevels   %s\nmeasures %s\nrows     %s to %s"
        .formatted(
            listing.cube().name(),
            of(listing.filter()),
            list(listing.levels(), Notation::path),
            list(listing.measures(), Measure::name),
            listing.skipped() + 1,
            listing.skipped() + listing.limit());
  }

  public static String of(Condition condition) {
    if (condition instanceof And and) {
      return and.parts().isEmpty() ? "TRUE" : combined(and.parts(), " AND ");
    }
    if (condition instanceof Or or) {
      return or.parts().isEmpty() ? "FALSE" : combined(or.parts(), " OR ");
    }
    if (condition instanceof Not not) {
      return "NOT (" + of(not.negated()) + ")";
    }
    if (condition instanceof MemberIn test) {
      return path(test.level()) + " IN (" + list(test.members(), Member::key) + ")";
    }
    if (condition instanceof TupleIn test) {
      return "("
          + list(test.levels(), Notation::path)
          + ") IN ("
          + list(test.tuples(), tuple -> "(" + list(tuple, Member::key) + ")")
          + ")";
    }
    if (condition instanceof AttributeIs test) {
      return path(test.level())
          + "|"
          + test.attribute().name()
          + " "
          + test.comparison().symbol()
          + " "
          + of(test.constant());
    }
    MeasureIs test = (MeasureIs) condition;
    return test.measure().name()
        + " "
        + test.comparison().symbol()
        + " "
        + Numbers.toText(test.constant());
  }

  private static String of(Literal constant) {
    if (constant.number() != null) {
      return constant.text();
    }
    String quoted = '"' + constant.text().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return constant.language().isEmpty() ? quoted : quoted + "@" + constant.language();
  }

  private static String of(Step step, String input) {
    if (step instanceof Move move) {
      return call(
          move instanceof RollUp ? "ROLLUP" : "DRILLDOWN",
          input,
          move.to().dimension().name(),
          move.to().name());
    }
    if (step instanceof Cross cross) {
      return call("CROSS", input, cross.level().dimension().name(), cross.level().name());
    }
    if (step instanceof SliceDimension slice) {
      return call("SLICE", input, slice.dimension().name());
    }
    if (step instanceof SliceMeasure slice) {
      return call("SLICE", input, call("MEASURES", slice.measure().name()));
    }
    return call("DICE", input, of(((Dice) step).condition()));
  }

  private static String call(String operator, String... arguments) {
    return operator + "(" + String.join(", ", arguments) + ")";
  }

  private static String combined(List<Condition> parts, String operator) {
    return parts.stream()
        .map(part -> part instanceof And || part instanceof Or ? "(" + of(part) + ")" : of(part))
        .collect(joining(operator));
  }

  private static String path(Level level) {
    return level.dimension().name() + "|" + level.name();
  }

  private static <T> String list(List<T> items, Function<T, String> text) {
    String shown = items.stream().limit(LONGEST_LIST).map(text).collect(joining(", "));
    return items.size() > LONGEST_LIST
        ? shown + " and " + (items.size() - LONGEST_LIST) + " more"
        : shown;
  }
}
