package org.quboid.engine.across;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.algebra.Condition;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * One of the cubes that a virtual cube joins. It translates the virtual cube's parts into its own.
 *
 * @param levels every level of the virtual cube but All
 * @param sources what each measure of the virtual cube stands for, in whichever cube
 */
record Strand(Cube cube, Map<Level, JoinedLevel> levels, Map<Measure, Measure> sources) {
  Optional<Level> level(Level virtual) {
    return joined(virtual).sourceIn(cube);
  }

  /** Returns the measure that one stands for here. The count of all observations is any cube's. */
  Optional<Measure> measure(Measure virtual) {
    return Optional.of(sources.getOrDefault(virtual, cube.observations()))
        .filter(cube.measures()::contains);
  }

  List<Level> levelsAmong(List<Level> virtual) {
    return virtual.stream().flatMap(level -> level(level).stream()).toList();
  }

  List<Measure> measuresAmong(List<Measure> virtual) {
    return virtual.stream().flatMap(measure -> measure(measure).stream()).toList();
  }

  /** Returns the member of a virtual level that stands for one of this cube. */
  Member lift(Member own, Level virtual) {
    return virtual.member(joined(virtual).ordinal(own));
  }

  /** A test of a level, a member or a measure that this cube lacks is false. */
  Condition filter(Condition virtual) {
    if (virtual instanceof Condition.And and) {
      return Condition.allOf(and.parts().stream().map(this::filter).toList());
    }
    if (virtual instanceof Condition.Or or) {
      return Condition.anyOf(or.parts().stream().map(this::filter).toList());
    }
    if (virtual instanceof Condition.Not not) {
      Condition negated = filter(not.negated());
      return negated.equals(Condition.never())
          ? Condition.always()
          : negated.equals(Condition.always()) ? Condition.never() : new Condition.Not(negated);
    }
    if (virtual instanceof Condition.AttributeIs test) {
      return filter(test.resolve());
    }
    if (virtual instanceof Condition.MemberIn test) {
      if (test.level().isAll()) {
        return test.members().isEmpty() ? Condition.never() : Condition.always();
      }
      List<Member> own = members(test.members());
      return own.isEmpty() ? Condition.never() : new Condition.MemberIn(own.get(0).level(), own);
    }
    if (virtual instanceof Condition.TupleIn test) {
      List<List<Member>> own =
          test.tuples().stream()
              .map(this::members)
              .filter(tuple -> tuple.size() == test.levels().size())
              .toList();
      return own.isEmpty()
          ? Condition.never()
          : new Condition.TupleIn(levelsAmong(test.levels()), own);
    }
    Condition.MeasureIs test = (Condition.MeasureIs) virtual;
    return measure(test.measure())
        .<Condition>map(own -> new Condition.MeasureIs(own, test.comparison(), test.constant()))
        .orElse(Condition.never());
  }

  private List<Member> members(List<Member> virtual) {
    return virtual.stream()
        .flatMap(
            member ->
                level(member.level())
                    .flatMap(own -> joined(member.level()).sourceOf(member, own))
                    .stream())
        .toList();
  }

  private JoinedLevel joined(Level virtual) {
    return requireNonNull(levels.get(virtual));
  }
}
