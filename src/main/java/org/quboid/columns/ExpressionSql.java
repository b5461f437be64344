package org.quboid.columns;

import java.util.Collection;
import java.util.stream.Collectors;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.vocabulary.XSD;
import org.quboid.columns.Relation.Untranslatable;

/**
 * Writes the SPARQL expressions that reading a catalog needs. An error is NULL, as in SQL's logic.
 */
record ExpressionSql(PatternSql group) {
  /** Tests that a column has one of some numbers. A long list is parsed much faster as a text. */
  static String among(String column, Collection<Long> ids) {
    String list = ids.stream().map(String::valueOf).collect(Collectors.joining(","));
    return ids.isEmpty()
        ? "FALSE"
        : column
            + (ids.size() <= 100
                ? " IN (" + list + ")"
                : " IN (SELECT unnest('[" + list + "]'::BIGINT[]))");
  }

  /** Returns the text of a term, given its number and its row among the terms. */
  static String text(String id, String term) {
    return "coalesce(" + term + ".text, (" + id + " >> 1)::VARCHAR)";
  }

  String test(Expr test) {
    if (test instanceof E_LogicalAnd and) {
      return "(" + test(and.getArg1()) + " AND " + test(and.getArg2()) + ")";
    }
    if (test instanceof E_LogicalOr or) {
      return "(" + test(or.getArg1()) + " OR " + test(or.getArg2()) + ")";
    }
    if (test instanceof E_LogicalNot not) {
      return "NOT (" + test(not.getArg()) + ")";
    }
    if (test instanceof E_Exists exists) {
      return "(" + group.exists(exists.getElement()) + ")";
    }
    if (test instanceof E_NotExists exists) {
      return "NOT (" + group.exists(exists.getElement()) + ")";
    }
    if (test instanceof E_Bound bound) {
      return term(bound.getArg()) + " IS NOT NULL";
    }
    if (test instanceof E_IsLiteral literal) {
      return "(" + term(literal.getArg()) + " & 3) <> 3";
    }
    if (test instanceof E_IsNumeric numeric) {
      return "(("
          + term(numeric.getArg())
          + " & 1) = 0 OR "
          + row(numeric.getArg())
          + ".is_number)";
    }
    if (test instanceof E_SameTerm same) {
      return term(same.getArg1()) + " = " + term(same.getArg2());
    }
    if (test instanceof E_OneOf list
        && list.getRHS().getList().stream()
            .allMatch(each -> each.isConstant() && !each.getConstant().isLiteral())) {
      return among(
          term(list.getLHS()),
          list.getRHS().getList().stream()
              .map(each -> TermIds.of(each.getConstant().asNode()))
              .toList());
    }
    if (test instanceof E_Regex regex
        && regex.numArgs() == 2
        && regex.getArg(1) instanceof E_Str text
        && regex.getArg(2).isConstant()) {
      return "regexp_matches("
          + text(term(text.getArg()), row(text.getArg()))
          + ", "
          + DuckDb.quoted(regex.getArg(2).getConstant().getString())
          + ")";
    }
    if (test.isConstant() && test.getConstant().isBoolean()) {
      return String.valueOf(test.getConstant().getBoolean());
    }
    throw new Untranslatable(test);
  }

  /** Returns the number of the term that an expression gives. */
  String term(Expr value) {
    if (value instanceof ExprAggregator aggregate) {
      if (aggregate.getAggregator() instanceof AggCount) {
        return "2 * count(*)";
      }
      if (aggregate.getAggregator() instanceof AggCountVarDistinct count) {
        return "2 * count(DISTINCT " + term(count.getExprList().get(0)) + ")";
      }
      throw new Untranslatable(value);
    }
    if (value.isVariable()) {
      return group.column(value.asVar());
    }
    if (value.isConstant()) {
      return String.valueOf(TermIds.of(value.getConstant().asNode()));
    }
    if (value instanceof E_Datatype datatype) {
      return "CASE WHEN ("
          + term(datatype.getArg())
          + " & 1) = 0 THEN "
          + TermIds.of(XSD.integer.asNode())
          + " ELSE nullif("
          + row(datatype.getArg())
          + ".datatype, 0) END";
    }
    return "CASE "
        + test(value)
        + " WHEN TRUE THEN "
        + term(NodeValue.TRUE)
        + " WHEN FALSE THEN "
        + term(NodeValue.FALSE)
        + " END";
  }

  private String row(Expr variable) {
    if (!variable.isVariable()) {
      throw new Untranslatable(variable);
    }
    return group.term(variable.asVar());
  }
}
