package org.quboid.sparql;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.quboid.algebra.Comparison;
import org.quboid.algebra.Condition;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.NumberForm;
import org.quboid.catalog.Terms;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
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
      return write(test.resolve());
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
    Expr listed = Expressions.oneOf(variable, terms);
    if (plan.pieces().contains(new Piece.Reach(mapping))) {
      return listed;
    }
    return terms.size() < members.size()
        ? new E_LogicalOr(unassigned, listed)
        : new E_LogicalAnd(Expressions.bound(variable), listed);
  }

  private Expr measure(Condition.MeasureIs test) {
    if (test.measure().aggregator() == Aggregator.OBSERVATIONS) {
      return NodeValue.makeBoolean(test.accepts(1));
    }
    ValueMapping value = plan.mapping().of(test.measure());
    if (!value.coverage().single()) {
      Var one = variables.fresh(value.name());
      Expr passes =
          new E_LogicalAnd(NumberForm.isNumber(new ExprVar(one)), compare(value, one, test));
      return Expressions.exists(
          Clause.concat(
              value.link().between(Variables.OBSERVATION, one),
              List.of(new Clause.Filter(passes))));
    }
    Var variable = variables.of(value);
    Expr comparison = compare(value, variable, test);
    return plan.pieces().contains(new Piece.Read(value))
        ? comparison
        : new E_LogicalAnd(Expressions.bound(variable), comparison);
  }

  private static Expr compare(ValueMapping value, Var variable, Condition.MeasureIs test) {
    return compare(
        value.form().read(new ExprVar(variable)),
        test.comparison(),
        Expressions.of(Terms.node(test.constant())));
  }

  static Expr compare(Expr left, Comparison comparison, Expr right) {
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
