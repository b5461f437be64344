package org.quboid.reference;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Condition.And;
import org.quboid.algebra.Condition.AttributeIs;
import org.quboid.algebra.Condition.MeasureIs;
import org.quboid.algebra.Condition.MemberIn;
import org.quboid.algebra.Condition.Not;
import org.quboid.algebra.Condition.Or;
import org.quboid.algebra.Condition.TupleIn;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.reference.Plain.Step;
import org.quboid.reference.Plain.Value;

/**
 * Decides conditions for one path or one cell. Of a condition it reads only names and constants.
 *
 * @param terms the members that it has on a level
 * @param negatedTerms the same under NOT, where a total also has the members that it holds
 * @param numbers the numbers that it has for a measure
 */
record Truth(
    Function<Level, Step> steps,
    Function<Level, List<String>> terms,
    Function<Level, List<String>> negatedTerms,
    Function<String, List<BigDecimal>> numbers) {

  boolean holds(Condition condition) {
    if (condition instanceof And and) {
      return and.parts().stream().allMatch(this::holds);
    }
    if (condition instanceof Or or) {
      return or.parts().stream().anyMatch(this::holds);
    }
    if (condition instanceof Not not) {
      return !new Truth(steps, negatedTerms, terms, numbers).holds(not.negated());
    }
    if (condition instanceof MemberIn test) {
      return test.members().stream().anyMatch(this::has);
    }
    if (condition instanceof TupleIn test) {
      return test.tuples().stream().anyMatch(tuple -> tuple.stream().allMatch(this::has));
    }
    if (condition instanceof AttributeIs test) {
      Map<String, List<Value>> values =
          steps.apply(test.level()).level().attributes().get(test.attribute().name());
      return terms.apply(test.level()).stream()
          .anyMatch(term -> passes(values.getOrDefault(term, List.of()), test));
    }
    MeasureIs test = (MeasureIs) condition;
    return numbers.apply(test.measure().name()).stream()
        .anyMatch(number -> compares(number, test.comparison(), decimal(test.constant())));
  }

  private boolean has(Member member) {
    return member.level().isAll()
        || terms.apply(member.level()).stream().map(Plain::key).anyMatch(member.key()::equals);
  }

  private static boolean passes(List<Value> values, AttributeIs test) {
    if (test.comparison() == Comparison.NOT_EQUAL) {
      return !values.isEmpty()
          && values.stream().noneMatch(value -> matches(value, Comparison.EQUAL, test.constant()));
    }
    return values.stream().anyMatch(value -> matches(value, test.comparison(), test.constant()));
  }

  private static boolean matches(Value value, Comparison comparison, Literal constant) {
    if (constant.number() != null) {
      return value.number() != null
          && compares(value.number(), comparison, decimal(constant.number()));
    }
    return (constant.language().isEmpty() || constant.language().equals(value.language()))
        && compares(value.text(), comparison, constant.text());
  }

  private static <T extends Comparable<T>> boolean compares(
      T left, Comparison comparison, T right) {
    int order = left.compareTo(right);
    return switch (comparison) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_OR_EQUAL -> order >= 0;
    };
  }

  private static BigDecimal decimal(Number number) {
    return new BigDecimal(number.toString());
  }
}
