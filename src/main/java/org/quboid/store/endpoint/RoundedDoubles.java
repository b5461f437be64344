package org.quboid.store.endpoint;

import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Expressions;

/**
 * Virtuoso writes six digits of a double, and sixteen in STR. A double has up to seventeen, so the
 * difference between it and its text is asked for as well.
 */
record RoundedDoubles() implements Repair {
  @Override
  public boolean isNeededFor(Node term) {
    return term.isLiteral()
        && (isFloat(term) || term.getLiteralDatatypeURI().equals(XSD.xdouble.getURI()))
        && Numbers.parse(term.getLiteralLexicalForm()) != null;
  }

  @Override
  public List<Expr> extras(Expr column) {
    Expr isFloating =
        new E_LogicalAnd(
            new E_IsNumeric(column),
            new E_OneOf(
                new E_Datatype(column),
                new ExprList(
                    List.of(
                        Expressions.of(XSD.xdouble.asNode()),
                        Expressions.of(XSD.xfloat.asNode())))));
    Expr number = new E_If(isFloating, column, NodeValue.nvZERO);
    Expr text = new E_Str(number);
    return List.of(text, new E_Subtract(number, Expressions.cast(XSD.xdouble.asNode(), text)));
  }

  @Override
  public Optional<Node> restore(Node term, List<Node> extras) {
    Number text = Numbers.parse(extras.get(0).getLiteralLexicalForm());
    if (text == null) {
      return Optional.empty();
    }
    Number rest = Numbers.parse(extras.get(1).getLiteralLexicalForm());
    // Sixteen digits of the very largest doubles are out of range.
    double value =
        rest == null
            ? Math.copySign(Double.MAX_VALUE, text.doubleValue())
            : text.doubleValue() + rest.doubleValue();
    return Optional.of(
        isFloat(term)
            ? NodeFactory.createLiteralDT(Float.toString((float) value), XSDDatatype.XSDfloat)
            : NodeFactory.createLiteralDT(Double.toString(value), XSDDatatype.XSDdouble));
  }

  private static boolean isFloat(Node term) {
    return term.getLiteralDatatypeURI().equals(XSD.xfloat.getURI());
  }
}
