package org.quboid.store.endpoint;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.vocabulary.XSD;
import org.quboid.store.syntax.Expressions;

/**
 * Rewrites the tests that Virtuoso gets wrong. It finds no literal the same term as itself, tells
 * "a" from "a"^^xsd:string, and loses a variable that it knows to equal a literal.
 */
record VirtuosoTests(UnaryOperator<Element> patterns) {
  private static final Expr NOTHING = Expressions.of(NodeFactory.createURI("urn:quboid:nothing"));

  /**
   * Rewrites the test of a FILTER. Of its conjuncts, only the plain ones are left to be optimized.
   */
  Expr filter(Expr test) {
    if (test instanceof E_LogicalAnd and) {
      return new E_LogicalAnd(filter(and.getArg1()), filter(and.getArg2()));
    }
    return isPlain(test) ? rewrite(test) : sealed(rewrite(test));
  }

  /** Whether each conjunct is one test, or a choice of tests of one variable. */
  static boolean isPlain(Expr test) {
    if (test instanceof E_LogicalAnd and) {
      return isPlain(and.getArg1()) && isPlain(and.getArg2());
    }
    return isFlat(test) && (test.getVarsMentioned().size() == 1 || !(test instanceof E_LogicalOr));
  }

  private static boolean isFlat(Expr test) {
    return test instanceof E_LogicalOr or
        ? isFlat(or.getArg1()) && isFlat(or.getArg2())
        : !(test instanceof E_LogicalAnd || test instanceof E_LogicalNot);
  }

  Expr rewrite(Expr test) {
    if (test instanceof E_Bound bound) {
      // BOUND holds for any column of a subquery.
      return new E_Equals(
          new E_Function("bif:isnull", new ExprList(bound.getArg())), NodeValue.nvZERO);
    }
    if (test instanceof E_Exists exists) {
      return new E_Exists(patterns.apply(exists.getElement()));
    }
    if (test instanceof E_NotExists absent) {
      return new E_NotExists(patterns.apply(absent.getElement()));
    }
    if (VirtuosoSums.isOperation(test)) {
      return VirtuosoSums.inDecimals(test);
    }
    if (test instanceof ExprFunction2 call) {
      return rewrite(call, rewrite(call.getArg1()), rewrite(call.getArg2()));
    }
    if (test.isConstant()
        && test.getConstant().isInteger()
        && test.getConstant().getInteger().bitLength() >= Long.SIZE) {
      // As an integer it would be cut to 64 bits.
      return NodeValue.makeDecimal(new BigDecimal(test.getConstant().getInteger()));
    }
    if (test instanceof E_If choice && choice.getArg2().isConstant()) {
      return choice.copy(rewrite(choice.getArg1()), choice.getArg2(), choice.getArg3());
    }
    return test instanceof ExprFunction1 call ? call.copy(rewrite(call.getArg())) : test;
  }

  private static Expr rewrite(ExprFunction2 call, Expr left, Expr right) {
    if (left.isVariable() && right.isConstant()) {
      Node constant = right.getConstant().asNode();
      if (call instanceof E_SameTerm || call instanceof E_Equals) {
        if (constant.isLiteral() && !isString(constant)) {
          // IN would cut 6.5 to 6 before comparing it with a computed integer.
          return new E_Equals(orNothing(left), right);
        }
        return oneOf(constant.isURI() ? left : orNothing(left), List.of(constant));
      }
      if (isString(constant)) {
        return call.copy(new E_Str(left), right);
      }
    }
    return call.copy(left, right);
  }

  static Expr oneOf(Expr variable, Collection<Node> terms) {
    ExprList list = new ExprList();
    for (Node term : terms) {
      list.add(Expressions.of(term));
      if (isString(term)) {
        list.add(Expressions.of(QueryText.withDatatype(term)));
      } else if (terms.size() == 1 && !term.isURI()) {
        // A list of one would be taken for an equality.
        list.add(NOTHING);
      }
    }
    return terms.isEmpty() ? NodeValue.FALSE : new E_OneOf(variable, list);
  }

  /** Returns a variable's term as a value, about which Virtuoso draws no conclusions. */
  static Expr orNothing(Expr variable) {
    return new E_Coalesce(new ExprList(List.of(variable, NOTHING)));
  }

  /** Keeps a test from being simplified, which goes wrong where branches of OR share a part. */
  static Expr sealed(Expr test) {
    Expr hidden = withListsHidden(test);
    // IF cannot hold EXISTS.
    return hasPattern(test) ? hidden : new E_Equals(Expressions.oneOrZero(hidden), NodeValue.nvONE);
  }

  private static boolean hasPattern(Expr test) {
    return test instanceof ExprFunctionOp
        || (test instanceof ExprFunction call
            && call.getArgs().stream().anyMatch(VirtuosoTests::hasPattern));
  }

  /** Hides the lists of a test. If they leave a subquery's column one value, the server dies. */
  static Expr withListsHidden(Expr test) {
    if (test instanceof E_OneOf list && list.getLHS().isVariable()) {
      return new E_OneOf(orNothing(list.getLHS()), list.getRHS());
    }
    if (test instanceof ExprFunction2 call) {
      return call.copy(withListsHidden(call.getArg1()), withListsHidden(call.getArg2()));
    }
    return test instanceof E_LogicalNot not ? not.copy(withListsHidden(not.getArg())) : test;
  }

  static boolean isString(Node term) {
    return term.isLiteral() && term.getLiteralDatatypeURI().equals(XSD.xstring.getURI());
  }
}
