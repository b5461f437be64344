package org.quboid.catalog;

import java.util.List;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Expressions;

/** How the values of a measure are written, and so how SPARQL must read them. */
public enum NumberForm {
  /** Integers and decimals. */
  EXACT,
  /** Doubles, perhaps with integers and decimals among them. */
  DOUBLE,
  /** Some are integers or decimals that are written as strings. */
  EXACT_TEXT,
  /** Anything: floats, which must not be added as floats, or strings with exponents. */
  MIXED;

  private static final String BLANKS = "[ \\t\\r\\n]*";

  public boolean isExact() {
    return this == EXACT || this == EXACT_TEXT;
  }

  /** Tests that a term is a number, whatever its datatype. NaN and INF are none. */
  public static Expr isNumber(Expr term) {
    return new E_LogicalAnd(
        new E_IsLiteral(term),
        matches(
            term,
            "^"
                + BLANKS
                + Numbers.DECIMAL_SYNTAX
                + "("
                + Numbers.EXPONENT_SYNTAX
                + ")?"
                + BLANKS
                + "$"));
  }

  /** Tests that a number is to be added as a double. */
  static Expr isFloating(Expr term) {
    ExprList types =
        new ExprList(
            List.of(Expressions.of(XSD.xfloat.asNode()), Expressions.of(XSD.xdouble.asNode())));
    return new E_LogicalOr(new E_OneOf(new E_Datatype(term), types), matches(term, "[eE]"));
  }

  /** Reads a term that is a number. */
  public Expr read(Expr term) {
    Expr text =
        new E_StrReplace(
            new E_Str(term), NodeValue.makeString("[ \\t\\r\\n]+"), NodeValue.makeString(""), null);
    Expr decimal = Expressions.cast(XSD.decimal.asNode(), text);
    return switch (this) {
      case EXACT, DOUBLE -> term;
      case EXACT_TEXT -> decimal;
      case MIXED ->
          new E_If(isFloating(term), Expressions.cast(XSD.xdouble.asNode(), text), decimal);
    };
  }

  private static Expr matches(Expr term, String pattern) {
    return new E_Regex(new E_Str(term), NodeValue.makeString(pattern), (Expr) null);
  }
}
