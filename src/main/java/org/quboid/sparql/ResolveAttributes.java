package org.quboid.sparql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Tests attributes on the members in memory, so that the store sees IRIs and no text. The tests of
 * one level become one list.
 */
final class ResolveAttributes implements Pass {
  @Override
  public Plan apply(Plan plan) {
    return plan.withConditions(
        merged(Condition.allOf(plan.conditions()).withAttributesResolved()).conjuncts());
  }

  private static Condition merged(Condition condition) {
    if (condition instanceof Condition.And and) {
      return Condition.allOf(
          merged(and.parts(), (left, right) -> left.members().stream().filter(right::accepts)));
    }
    if (condition instanceof Condition.Or or) {
      return Condition.anyOf(
          merged(
              or.parts(),
              (left, right) -> Stream.concat(left.members().stream(), right.members().stream())));
    }
    return condition instanceof Condition.Not not
        ? new Condition.Not(merged(not.negated()))
        : condition;
  }

  private static List<Condition> merged(
      List<Condition> parts,
      BiFunction<Condition.MemberIn, Condition.MemberIn, Stream<Member>> combine) {
    Map<Level, Condition.MemberIn> lists = new LinkedHashMap<>();
    List<Condition> others = new ArrayList<>();
    for (Condition part : parts) {
      Condition simple = merged(part);
      if (simple instanceof Condition.MemberIn list) {
        lists.merge(
            list.level(),
            list,
            (left, right) ->
                new Condition.MemberIn(list.level(), combine.apply(left, right).toList()));
      } else {
        others.add(simple);
      }
    }
    return Stream.concat(lists.values().stream(), others.stream()).toList();
  }
}
