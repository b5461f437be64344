package org.quboid.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Literal;
import org.quboid.cube.Numbers;

/** Converts between RDF terms and the values of the model. */
public final class Terms {
  private static final Set<String> FLOATING = Set.of("float", "double");
  private static final Set<String> EXACT =
      Set.of(
          "decimal",
          "integer",
          "long",
          "int",
          "short",
          "byte",
          "nonNegativeInteger",
          "positiveInteger",
          "nonPositiveInteger",
          "negativeInteger",
          "unsignedLong",
          "unsignedInt",
          "unsignedShort",
          "unsignedByte");

  private Terms() {}

  /** Returns what a literal of a numeric type stands for, or null for any other term. */
  public static @Nullable Number number(Node term) {
    if (!term.isLiteral() || !isNumeric(term.getLiteralDatatypeURI())) {
      return null;
    }
    Number number = Numbers.parse(term.getLiteralLexicalForm());
    return number != null && isFloating(term.getLiteralDatatypeURI())
        ? Double.valueOf(number.doubleValue())
        : number;
  }

  /** Returns a literal for a finite number. */
  public static Node node(Number number) {
    if (!Numbers.isExact(number)) {
      return NodeValue.makeDouble(number.doubleValue()).asNode();
    }
    String text = Numbers.toText(number);
    return NodeFactory.createLiteralDT(
        text, text.contains(".") ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger);
  }

  /** Reads the result of a test, which some stores give as 1 or 0. */
  public static boolean isTrue(@Nullable Node term) {
    return term != null && Set.of("true", "1").contains(text(term));
  }

  static boolean isNumeric(String datatype) {
    return isFloating(datatype) || isExact(datatype);
  }

  static boolean isExact(String datatype) {
    return datatype.startsWith(XSD.NS) && EXACT.contains(datatype.substring(XSD.NS.length()));
  }

  static boolean isFloating(String datatype) {
    return datatype.startsWith(XSD.NS) && FLOATING.contains(datatype.substring(XSD.NS.length()));
  }

  public static Literal literal(Node term) {
    return new Literal(
        text(term),
        term.isLiteral() ? term.getLiteralLanguage().toLowerCase(Locale.ROOT) : "",
        number(term));
  }

  /** Returns an IRI, a literal's text, or a blank node's label. */
  static String text(Node term) {
    return term.isLiteral() ? term.getLiteralLexicalForm() : term.toString();
  }

  /** Returns each term once, in an order that is the same for every store. */
  static List<Node> sorted(Stream<Node> terms) {
    return terms
        .distinct()
        .sorted(Comparator.comparing(Terms::text).thenComparing(node -> node.toString()))
        .toList();
  }
}
