package org.quboid.store.syntax;

import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;

/** Shorthand for ARQ's expressions. */
public final class Expressions {
  private Expressions() {}

  public static Expr of(Node node) {
    return node.isVariable() ? new ExprVar(node) : NodeValue.makeNode(node);
  }

  public static Expr bound(Var variable) {
    return new E_Bound(new ExprVar(variable));
  }

  public static Expr not(Expr test) {
    return new E_LogicalNot(test);
  }

  public static Expr exists(List<Clause> pattern) {
    return new E_Exists(Clause.group(pattern));
  }

  public static Expr notExists(List<Clause> pattern) {
    return new E_NotExists(Clause.group(pattern));
  }

  public static Expr and(List<Expr> tests) {
    return balanced(tests, E_LogicalAnd::new, NodeValue.TRUE);
  }

  public static Expr or(List<Expr> tests) {
    return balanced(tests, E_LogicalOr::new, NodeValue.FALSE);
  }

  /** Tests that a bound variable is one of some terms. */
  public static Expr oneOf(Var variable, List<Node> terms) {
    // IN compares literals by value, and "01" and "1" are two members.
    if (terms.stream().anyMatch(Node::isLiteral)) {
      return or(terms.stream().<Expr>map(term -> new E_SameTerm(of(variable), of(term))).toList());
    }
    return new HashedOneOf(
        of(variable),
        new ExprList(terms.stream().map(Expressions::of).toList()),
        Set.copyOf(terms));
  }

  /** TDB2 gives a stored 17.00 back as 17.0, and then finds nothing under that term. */
  public static boolean canBeLookedUp(Node term) {
    return !term.isLiteral() || !term.getLiteralDatatypeURI().equals(XSD.decimal.getURI());
  }

  public static Expr cast(Node datatype, Expr value) {
    return new E_Function(datatype.getURI(), new ExprList(value));
  }

  /** A chain of thousands of operands would overflow the stack of whoever walks it. */
  private static Expr balanced(List<Expr> operands, BinaryOperator<Expr> operator, Expr neutral) {
    if (operands.size() < 2) {
      return operands.isEmpty() ? neutral : operands.get(0);
    }
    int middle = (operands.size() + 1) / 2;
    return operator.apply(
        balanced(operands.subList(0, middle), operator, neutral),
        balanced(operands.subList(middle, operands.size()), operator, neutral));
  }

  /** Returns 1 where a test holds, and else 0. */
  public static Expr oneOrZero(Expr test) {
    return new E_If(test, NodeValue.nvONE, NodeValue.nvZERO);
  }
}
