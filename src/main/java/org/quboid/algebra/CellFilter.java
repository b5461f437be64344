package org.quboid.algebra;

import java.util.List;
import java.util.stream.Stream;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** Tests the cells of a cuboid: their aggregates, and their members or those members' ancestors. */
public final class CellFilter {
  private CellFilter() {}

  /** Returns the cells that pass, with some of their measures. */
  public static Cuboid keep(Cuboid cuboid, Condition condition, List<Measure> measures) {
    Cuboid.Builder kept = new Cuboid.Builder(cuboid.levels(), measures);
    Condition resolved = condition.withAttributesResolved();
    cuboid.rows().stream()
        .filter(row -> passes(row, resolved))
        .forEach(row -> kept.add(row.members(), row));
    return kept.build();
  }

  private static boolean passes(Cuboid.Row row, Condition condition) {
    if (condition instanceof Condition.And and) {
      return and.parts().stream().allMatch(part -> passes(row, part));
    }
    if (condition instanceof Condition.Or or) {
      return or.parts().stream().anyMatch(part -> passes(row, part));
    }
    if (condition instanceof Condition.Not not) {
      return !passes(row, not.negated());
    }
    if (condition instanceof Condition.MemberIn test) {
      return ancestors(row, test.level()).stream().anyMatch(test::accepts);
    }
    if (condition instanceof Condition.TupleIn test) {
      return test.tuples().stream()
          .anyMatch(
              tuple ->
                  tuple.stream()
                      .allMatch(member -> ancestors(row, member.level()).contains(member)));
    }
    Condition.MeasureIs test = (Condition.MeasureIs) condition;
    return test.accepts(row.value(test.measure()));
  }

  /** Returns the members of a level that a cell lies under, through a shared level if need be. */
  public static List<Member> ancestors(Cuboid.Row row, Level level) {
    if (level.isAll()) {
      return level.members();
    }
    List<Member> members = row.members();
    return Stream.concat(
            members.stream().filter(member -> member.hierarchy().equals(level.hierarchy())),
            members.stream())
        .flatMap(
            member ->
                member
                    .level()
                    .counterpartIn(level.hierarchy())
                    .filter(shared -> shared.depth() >= level.depth())
                    .flatMap(shared -> shared.withKey(member.key()))
                    .stream())
        .findFirst()
        .map(member -> member.ancestorsOn(level))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The cells are not grouped by " + level + " or a level below it."));
  }
}
