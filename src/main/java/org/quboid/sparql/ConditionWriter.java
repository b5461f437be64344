package org.quboid.sparql;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.impl.Util;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.catalog.Amount;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.NumberForm;
import org.quboid.catalog.Terms;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** Writes conditions as SPARQL expressions that are true or false, and never an error. */
final class ConditionWriter {
  private final Plan plan;
  private final Variables variables;

  ConditionWriter(Plan plan, Variables variables) {
    this.plan = plan;
    this.variables = variables;
  }

  Expr write(Condition condition) {
    if (condition instanceof Condition.And and) {
      return Expressions.and(and.parts().stream().map(this::write).toList());
    }
    if (condition instanceof Condition.Or or) {
      return Expressions.or(or.parts().stream().map(this::write).toList());
    }
    if (condition instanceof Condition.Not not) {
      return Expressions.not(write(not.negated()));
    }
    if (condition instanceof Condition.MemberIn test) {
      return oneOf(test.level(), test.members());
    }
    if (condition instanceof Condition.TupleIn test) {
      return Expressions.or(
          test.tuples().stream()
              .map(
                  tuple ->
                      Expressions.and(
                          tuple.stream()
                              .map(member -> oneOf(member.level(), List.of(member)))
                              .toList()))
              .toList());
    }
    if (condition instanceof Condition.AttributeIs test) {
      return attribute(test);
    }
    return measure((Condition.MeasureIs) condition);
  }

  private Expr oneOf(Level level, List<Member> members) {
    if (level.isAll() || members.isEmpty()) {
      return NodeValue.makeBoolean(!members.isEmpty());
    }
    LevelMapping mapping = plan.mapping().of(level);
    Var variable = variables.of(mapping);
    List<Node> terms =
        members.stream()
            .filter(member -> member.kind() == Member.Kind.REGULAR)
            .map(mapping.members()::term)
            .toList();
    Expr unassigned = Expressions.not(Expressions.bound(variable));
    if (terms.isEmpty()) {
      return unassigned;
    }
    Expr listed = oneOf(mapping, terms);
    if (plan.requires(new Piece.Reach(mapping))) {
      return listed;
    }
    return terms.size() < members.size()
        ? new E_LogicalOr(unassigned, listed)
        : new E_LogicalAnd(Expressions.bound(variable), listed);
  }

  /** Tests that a level's member is one of some terms. A run of numbers is written as a range. */
  Expr oneOf(LevelMapping level, List<Node> terms) {
    Var variable = variables.of(level);
    List<Node> all = level.members().terms();
    if (terms.size() > 2
        && all.stream()
            .map(Terms::number)
            .allMatch(number -> number != null && Numbers.isExact(number))) {
      Comparator<Node> byValue =
          Comparator.comparing(term -> Numbers.toDecimal(requireNonNull(Terms.number(term))));
      Node least = Collections.min(terms, byValue);
      Node greatest = Collections.max(terms, byValue);
      if (all.stream()
              .filter(
                  term -> byValue.compare(least, term) <= 0 && byValue.compare(term, greatest) <= 0)
              .count()
          == terms.size()) {
        return new E_LogicalAnd(
            new E_GreaterThanOrEqual(new ExprVar(variable), Expressions.of(least)),
            new E_LessThanOrEqual(new ExprVar(variable), Expressions.of(greatest)));
      }
    }
    return Expressions.oneOf(variable, terms);
  }

  private Expr measure(Condition.MeasureIs test) {
    if (test.measure().aggregator() == Aggregator.OBSERVATIONS) {
      return NodeValue.makeBoolean(test.accepts(1));
    }
    Amount amount = plan.mapping().of(test.measure());
    if (Translator.isSingle(amount)) {
      return compare(amount, test, variables::of, value -> !plan.requires(new Piece.Read(value)));
    }
    EachValue each = onEachValue(test);
    return Expressions.exists(
        Clause.concat(each.pattern(), List.of(new Clause.Filter(each.test()))));
  }

  /** A pattern that reaches each number that an observation has for a measure, and a test of it. */
  record EachValue(List<Clause> pattern, Expr test) {}

  EachValue onEachValue(Condition.MeasureIs test) {
    Amount amount = plan.mapping().of(test.measure());
    Map<ValueMapping, Var> some = new HashMap<>();
    List<Clause> pattern = new ArrayList<>();
    for (ValueMapping value : amount.operands()) {
      Var one = variables.fresh(value.name());
      some.put(value, one);
      pattern.addAll(value.link().between(Variables.OBSERVATION, one));
      pattern.add(new Clause.Filter(NumberForm.isNumber(new ExprVar(one))));
    }
    return new EachValue(
        pattern, compare(amount, test, value -> requireNonNull(some.get(value)), value -> false));
  }

  private static Expr compare(
      Amount amount,
      Condition.MeasureIs test,
      Function<ValueMapping, Var> names,
      Predicate<ValueMapping> optional) {
    AmountWriter writer = new AmountWriter(names);
    List<Expr> tests = new ArrayList<>(writer.presence(amount, optional));
    tests.add(
        compare(
            writer.write(amount), test.comparison(), Expressions.of(Terms.node(test.constant()))));
    return Expressions.and(tests);
  }

  private Expr attribute(Condition.AttributeIs test) {
    AttributeMapping attribute = plan.attribute(test);
    Expr value = new ExprVar(variables.of(attribute));
    Literal constant = test.constant();
    Number number = constant.number();
    if (number != null) {
      return compare(value, test.comparison(), Expressions.of(Terms.node(number)));
    }
    if (test.comparison() == Comparison.NOT_EQUAL) {
      return Expressions.not(
          attribute(
              new Condition.AttributeIs(
                  test.level(), test.attribute(), Comparison.EQUAL, constant)));
    }
    boolean plain = attribute.terms().stream().allMatch(Util::isSimpleString);
    Expr comparison =
        compare(
            plain ? value : new E_Str(value),
            test.comparison(),
            NodeValue.makeString(constant.text()));
    return constant.language().isEmpty()
        ? comparison
        : new E_LogicalAnd(
            comparison,
            new E_Equals(
                new E_StrLowerCase(new E_Lang(value)), NodeValue.makeString(constant.language())));
  }

  private static Expr compare(Expr left, Comparison comparison, Expr right) {
    return switch (comparison) {
      case EQUAL -> new E_Equals(left, right);
      case NOT_EQUAL -> new E_NotEquals(left, right);
      case LESS -> new E_LessThan(left, right);
      case LESS_OR_EQUAL -> new E_LessThanOrEqual(left, right);
      case GREATER -> new E_GreaterThan(left, right);
      case GREATER_OR_EQUAL -> new E_GreaterThanOrEqual(left, right);
    };
  }
}
