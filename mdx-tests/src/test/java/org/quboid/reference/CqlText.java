package org.quboid.reference;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Operation;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.cube.Named;

/**
 * A random program as a user would write it.
 *
 * @param program the same question, for the reference
 */
record CqlText(String cql, Operation program) {
  /** Returns nothing for a program that CQL cannot say, or forbids. */
  static Optional<CqlText> of(Operation random) {
    Cube cube = random.cube();
    List<Operation.Step> steps = new ArrayList<>();
    StringBuilder cql = new StringBuilder("$C0 := " + name(cube) + ";\n");
    Position position = Position.start(cube);
    boolean testedMeasures = false;
    for (Operation.Step given : random.steps()) {
      Operation.Step step =
          given instanceof Operation.Dice dice
              ? new Operation.Dice(dice.input(), dice.condition().mapLeaves(leaf -> leaf))
              : given;
      if (!canSay(step) || (testedMeasures && step instanceof Operation.DrillDown)) {
        return Optional.empty();
      }
      testedMeasures |=
          step instanceof Operation.Dice dice && !dice.condition().testedMeasures().isEmpty();
      cql.append("$C%s := %s;\n".formatted(steps.size() + 1, call(step, "$C" + steps.size())));
      steps.add(step);
      position = position.after(step);
    }
    steps.add(new Operation.SliceMeasure(random, cube.observations()));
    return position.grouping().isEmpty() && position.measures().equals(List.of(cube.observations()))
        ? Optional.empty()
        : Optional.of(new CqlText(cql.toString(), random.withSteps(steps)));
  }

  /** CQL names no hierarchy, so a level that several share is the same in each. */
  static List<String> withoutHierarchies(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("]\\.\\[[^]]*]\\.\\[", "].[")).toList();
  }

  private static boolean canSay(Operation.Step step) {
    if (step instanceof Operation.Dice dice) {
      return canSay(dice.condition())
          && dice.condition().testedLevels().stream()
              .allMatch(level -> !level.isAll() && hasOneRoute(level));
    }
    return step instanceof Operation.Move move
        ? move.to().isAll() || hasOneRoute(move.to())
        : !(step instanceof Operation.Cross);
  }

  /** CQL has no empty list. */
  private static boolean canSay(Condition condition) {
    return !text(condition).contains("()");
  }

  private static boolean hasOneRoute(Level level) {
    return level.dimension().hierarchies().stream()
        .flatMap(hierarchy -> hierarchy.levels().stream())
        .filter(other -> other.name().equals(level.name()))
        .allMatch(other -> Position.route(other).equals(Position.route(level)));
  }

  private static String call(Operation.Step step, String input) {
    if (step instanceof Operation.Move move) {
      return "%s(%s, %s, %s)"
          .formatted(
              move instanceof Operation.RollUp ? "ROLLUP" : "DRILLDOWN",
              input,
              name(move.to().dimension()),
              name(move.to()));
    }
    if (step instanceof Operation.SliceDimension slice) {
      return "SLICE(%s, %s)".formatted(input, name(slice.dimension()));
    }
    return step instanceof Operation.SliceMeasure slice
        ? "SLICE(%s, MEASURES(%s))".formatted(input, name(slice.measure()))
        : "DICE(%s, %s)".formatted(input, text(((Operation.Dice) step).condition()));
  }

  private static String text(Condition condition) {
    if (condition instanceof Condition.And and) {
      return list(and.parts(), " AND ", CqlText::text);
    }
    if (condition instanceof Condition.Or or) {
      return list(or.parts(), " OR ", CqlText::text);
    }
    if (condition instanceof Condition.Not not) {
      return "NOT " + text(not.negated());
    }
    if (condition instanceof Condition.MemberIn test) {
      return among(test.level(), test.members());
    }
    if (condition instanceof Condition.TupleIn test) {
      return list(
          test.tuples(),
          " OR ",
          tuple -> list(tuple, " AND ", member -> among(member.level(), List.of(member))));
    }
    if (condition instanceof Condition.AttributeIs test) {
      Literal value = test.constant();
      String constant =
          value.number() != null
              ? value.text()
              : '"'
                  + value.text().replaceAll("[\"\\\\]", "\\\\$0").replace("\n", "\\n")
                  + '"'
                  + (value.language().isEmpty() ? "" : "@" + value.language());
      return path(test.level())
          + "|"
          + name(test.attribute())
          + test.comparison().symbol()
          + constant;
    }
    Condition.MeasureIs test = (Condition.MeasureIs) condition;
    return name(test.measure()) + test.comparison().symbol() + test.constant();
  }

  private static String among(Level level, List<Member> members) {
    return path(level) + " IN " + list(members, ", ", member -> Named.quote(member.key()));
  }

  private static String path(Level level) {
    return name(level.dimension()) + "|" + name(level);
  }

  private static String name(Named part) {
    return Named.quote(part.name());
  }

  private static <T> String list(List<T> items, String separator, Function<T, String> text) {
    return items.stream().map(text).collect(joining(separator, "(", ")"));
  }
}
