package org.quboid.cql;

import java.util.List;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.cql.Syntax.Name;
import org.quboid.cql.Syntax.Test;
import org.quboid.cube.Attribute;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Binds the condition of a dice. */
record Conditions(Scope scope) {
  Condition bind(Test test) {
    if (test instanceof Syntax.Or or) {
      return disjunction(or);
    }
    if (test instanceof Syntax.And and) {
      return Condition.allOf(bind(and.parts()));
    }
    if (test instanceof Syntax.Not not) {
      return new Condition.Not(bind(not.negated()));
    }
    if (test instanceof Syntax.Parenthesized parenthesized) {
      return bind(parenthesized.inner());
    }
    if (test instanceof Syntax.MeasureIs is) {
      return new Condition.MeasureIs(scope.measure(is.measure()), is.comparison(), is.constant());
    }
    if (test instanceof Syntax.MemberIn in) {
      Level level = level(in.dimension(), in.level());
      return new Condition.MemberIn(
          level, in.members().stream().map(name -> member(level, name)).toList());
    }
    Syntax.AttributeIs is = (Syntax.AttributeIs) test;
    Level level = level(is.dimension(), is.level());
    Attribute attribute =
        Names.one(
            is.attribute(), level.attributes(), "The level " + level.name() + " has no attribute");
    return new Condition.AttributeIs(level, attribute, is.comparison(), is.constant());
  }

  private List<Condition> bind(List<Test> tests) {
    return tests.stream().map(this::bind).toList();
  }

  /** The paper and its programs write "measure AND member OR member" for a choice of members. */
  private Condition disjunction(Syntax.Or or) {
    List<Test> parts = or.parts();
    List<Test> rest = parts.subList(1, parts.size());
    if (!(parts.get(0) instanceof Syntax.And and)
        || rest.stream().anyMatch(Syntax.And.class::isInstance)) {
      return Condition.anyOf(bind(parts));
    }
    List<Condition> first = bind(and.parts());
    List<Condition> others = bind(rest);
    List<Condition> leading = first.subList(0, first.size() - 1);
    Condition choice = Condition.anyOf(with(first.get(first.size() - 1), others));
    if (!leading.stream().allMatch(part -> part.testedLevels().isEmpty())
        || !choice.testedMeasures().isEmpty()
        || choice.testedLevels().size() > 1) {
      return Condition.anyOf(with(Condition.allOf(first), others));
    }
    scope
        .notes()
        .warn(
            "cql-precedence",
            or.operator(),
            "A test of a measure before a choice of members, m AND a OR b, is read as m AND (a OR b). Add parentheses to say which you mean.");
    return Condition.allOf(List.of(Condition.allOf(leading), choice));
  }

  private static List<Condition> with(Condition first, List<Condition> others) {
    return Stream.concat(Stream.of(first), others.stream()).toList();
  }

  private Level level(Name dimension, Name name) {
    Level standing = scope.standing(dimension);
    return scope
        .upFrom(standing, name)
        .orElseThrow(
            () ->
                name.token()
                    .error(
                        "The dimension "
                            + standing.dimension().name()
                            + " is rolled up to "
                            + standing.name()
                            + ", so its cells have no "
                            + name
                            + ". Dice before the ROLLUP."));
  }

  private static Member member(Level level, Name name) {
    List<Member> found =
        level.withKey(name.text()).map(List::of).orElseGet(() -> level.called(name.text()));
    if (found.isEmpty()) {
      throw name.token()
          .error(
              Names.unknown(name, level.members(), "The level " + level.name() + " has no member"));
    }
    Names.requireOneMeaning(name, found);
    return found.get(0);
  }
}
