package org.quboid.engine.cache;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** The way to a subcube from the answer to one that is finer, or wider, or has more measures. */
record Derivation(Subcube known, Subcube wanted) {
  /**
   * Whether it gives what the store would. Members' parents may only be used if they are trusted.
   */
  boolean holds(boolean trustsParents) {
    return known.cube().equals(wanted.cube())
        && known.measures().containsAll(stored())
        && known.levels().stream()
            .allMatch(level -> wanted.levels().contains(level) || level.hierarchy().isStrict())
        && wanted.levels().stream().allMatch(level -> follows(level, trustsParents))
        && known.filter().conjuncts().stream().allMatch(test -> isImplied(test, trustsParents))
        && remaining().testedMeasures().isEmpty()
        && remaining().testedLevels().stream().allMatch(level -> follows(level, trustsParents));
  }

  Cuboid apply(Cuboid cuboid) {
    List<Measure> stored = stored();
    Predicate<Cuboid.Row> passes = test(remaining().withAttributesResolved());
    List<Function<Cuboid.Row, Member>> columns =
        wanted.levels().stream().map(this::memberOn).toList();
    Cuboid.Builder cells = new Cuboid.Builder(wanted.levels(), wanted.measures());
    for (Cuboid.Row row : cuboid.rows()) {
      if (passes.test(row)) {
        int[] cell = new int[columns.size()];
        Arrays.setAll(cell, column -> columns.get(column).apply(row).ordinal());
        cells.addObservations(cell, row.observations());
        stored.forEach(measure -> cells.add(cell, measure, row.partial(measure)));
      }
    }
    return cells.build();
  }

  /** Every cuboid counts its observations, asked or not. */
  private List<Measure> stored() {
    return wanted.measures().stream()
        .filter(measure -> measure.aggregator() != Aggregator.OBSERVATIONS)
        .toList();
  }

  private Condition remaining() {
    List<Condition> applied = known.filter().conjuncts();
    return Condition.allOf(
        wanted.filter().conjuncts().stream().filter(test -> !applied.contains(test)).toList());
  }

  private boolean follows(Level level, boolean trustsParents) {
    return level.isAll()
        || known.levels().stream().anyMatch(finer -> decides(finer, level, trustsParents));
  }

  private static boolean decides(Level finer, Level level, boolean trustsParents) {
    return finer.equals(level)
        || (trustsParents
            && finer.hierarchy().equals(level.hierarchy())
            && finer.depth() > level.depth()
            && level.hierarchy().isStrict());
  }

  private boolean isImplied(Condition test, boolean trustsParents) {
    return wanted.filter().conjuncts().stream()
        .anyMatch(
            own ->
                own.equals(test)
                    || (test instanceof Condition.MemberIn wide
                        && own instanceof Condition.MemberIn narrow
                        && decides(narrow.level(), wide.level(), trustsParents)
                        && narrow.members().stream()
                            .allMatch(member -> wide.accepts(ancestor(member, wide.level())))));
  }

  private Predicate<Cuboid.Row> test(Condition condition) {
    if (condition instanceof Condition.And and) {
      List<Predicate<Cuboid.Row>> parts = and.parts().stream().map(this::test).toList();
      return row -> parts.stream().allMatch(part -> part.test(row));
    }
    if (condition instanceof Condition.Or or) {
      List<Predicate<Cuboid.Row>> parts = or.parts().stream().map(this::test).toList();
      return row -> parts.stream().anyMatch(part -> part.test(row));
    }
    if (condition instanceof Condition.Not not) {
      return test(not.negated()).negate();
    }
    if (condition instanceof Condition.MemberIn list) {
      Function<Cuboid.Row, Member> member = memberOn(list.level());
      return row -> list.accepts(member.apply(row));
    }
    Condition.TupleIn list = (Condition.TupleIn) condition;
    Set<List<Member>> tuples = new HashSet<>(list.tuples());
    List<Function<Cuboid.Row, Member>> columns =
        list.levels().stream().map(this::memberOn).toList();
    return row -> tuples.contains(columns.stream().map(column -> column.apply(row)).toList());
  }

  private Function<Cuboid.Row, Member> memberOn(Level level) {
    if (level.isAll()) {
      return row -> level.member(0);
    }
    int column = known.levels().stream().map(Level::hierarchy).toList().indexOf(level.hierarchy());
    return row -> ancestor(row.member(column), level);
  }

  private static Member ancestor(Member member, Level level) {
    return member.level().equals(level) ? member : ancestor(member.parents().get(0), level);
  }
}
