package org.quboid.algebra;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Attribute;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;

/**
 * A test of members and measures. It is true or false, never unknown: a comparison with a missing
 * value is false.
 */
public sealed interface Condition {
  static Condition always() {
    return new And(List.of());
  }

  static Condition never() {
    return new Or(List.of());
  }

  /** The member on a level is one of these. */
  record MemberIn(Level level, List<Member> members) implements Condition {
    public MemberIn {
      members =
          members.stream().distinct().sorted(Comparator.comparingInt(Member::ordinal)).toList();
    }

    public boolean accepts(Member member) {
      return Collections.binarySearch(members, member, Comparator.comparingInt(Member::ordinal))
          >= 0;
    }
  }

  /** The members on some levels, none of them All, are one of these combinations. */
  record TupleIn(List<Level> levels, List<List<Member>> tuples) implements Condition {
    public TupleIn {
      levels = List.copyOf(levels);
      tuples = tuples.stream().map(List::copyOf).distinct().toList();
    }
  }

  /** An attribute of the member on a level compares so with a constant. */
  record AttributeIs(Level level, Attribute attribute, Comparison comparison, Literal constant)
      implements Condition {
    /** Tests one member. Any of its values may match, but all must differ for "not equal". */
    public boolean accepts(Member member) {
      List<Literal> values = member.attribute(attribute).all();
      if (comparison == Comparison.NOT_EQUAL) {
        return !values.isEmpty()
            && values.stream().noneMatch(value -> holds(value, Comparison.EQUAL));
      }
      return values.stream().anyMatch(value -> holds(value, comparison));
    }

    /** Tests one value. */
    public boolean isMetBy(Literal value) {
      return holds(value, comparison);
    }

    /** Returns the same condition, as the list of the members that pass. */
    public MemberIn resolve() {
      return new MemberIn(level, level.members().stream().filter(this::accepts).toList());
    }

    private boolean holds(Literal value, Comparison test) {
      Number wanted = constant.number();
      if (wanted != null) {
        Number found = value.number() != null ? value.number() : Numbers.parse(value.text());
        return found != null && test.holds(Numbers.compare(found, wanted));
      }
      boolean sameLanguage =
          constant.language().isEmpty() || constant.language().equals(value.language());
      return sameLanguage && test.holds(value.text().compareTo(constant.text()));
    }
  }

  /** A measure compares so with a constant: each observation's value, or each cell's. */
  record MeasureIs(Measure measure, Comparison comparison, Number constant) implements Condition {
    public boolean accepts(@Nullable Number value) {
      return value != null && comparison.holds(Numbers.compare(value, constant));
    }
  }

  /** All of these hold. */
  record And(List<Condition> parts) implements Condition {
    public And {
      parts = List.copyOf(parts);
    }
  }

  /** At least one of these holds. */
  record Or(List<Condition> parts) implements Condition {
    public Or {
      parts = List.copyOf(parts);
    }
  }

  /** This does not hold. */
  record Not(Condition negated) implements Condition {}

  /** Joins conditions with AND, flattened. */
  static Condition allOf(List<Condition> conditions) {
    List<Condition> parts =
        conditions.stream()
            .flatMap(condition -> condition.conjuncts().stream())
            .distinct()
            .toList();
    return parts.contains(never()) ? never() : parts.size() == 1 ? parts.get(0) : new And(parts);
  }

  /** Joins conditions with OR, flattened. */
  static Condition anyOf(List<Condition> conditions) {
    List<Condition> parts =
        conditions.stream()
            .flatMap(
                condition ->
                    condition instanceof Or or ? or.parts().stream() : Stream.of(condition))
            .distinct()
            .toList();
    return parts.contains(always()) ? always() : parts.size() == 1 ? parts.get(0) : new Or(parts);
  }

  /** Returns the conditions that must all hold for this one to hold. */
  default List<Condition> conjuncts() {
    return this instanceof And and
        ? and.parts().stream().flatMap(part -> part.conjuncts().stream()).toList()
        : List.of(this);
  }

  /** Returns the tests that AND, OR and NOT combine. */
  default Stream<Condition> leaves() {
    if (this instanceof And and) {
      return and.parts().stream().flatMap(Condition::leaves);
    }
    if (this instanceof Or or) {
      return or.parts().stream().flatMap(Condition::leaves);
    }
    return this instanceof Not not ? not.negated().leaves() : Stream.of(this);
  }

  /** Returns the same combination of other tests. */
  default Condition mapLeaves(UnaryOperator<Condition> change) {
    if (this instanceof And and) {
      return allOf(and.parts().stream().map(part -> part.mapLeaves(change)).toList());
    }
    if (this instanceof Or or) {
      return anyOf(or.parts().stream().map(part -> part.mapLeaves(change)).toList());
    }
    return this instanceof Not not ? new Not(not.negated().mapLeaves(change)) : change.apply(this);
  }

  /** Returns the same condition with lists of members for its tests of attributes. */
  default Condition withAttributesResolved() {
    return mapLeaves(leaf -> leaf instanceof AttributeIs test ? test.resolve() : leaf);
  }

  /** Returns the levels that it tests, each once. */
  default List<Level> testedLevels() {
    return leaves().flatMap(Condition::levelsOfLeaf).distinct().toList();
  }

  /** Returns the measures that it tests, each once. */
  default List<Measure> testedMeasures() {
    return leaves()
        .flatMap(
            leaf -> leaf instanceof MeasureIs test ? Stream.of(test.measure()) : Stream.empty())
        .distinct()
        .toList();
  }

  private static Stream<Level> levelsOfLeaf(Condition leaf) {
    if (leaf instanceof MemberIn test) {
      return Stream.of(test.level());
    }
    if (leaf instanceof AttributeIs test) {
      return Stream.of(test.level());
    }
    return leaf instanceof TupleIn test ? test.levels().stream() : Stream.empty();
  }
}
