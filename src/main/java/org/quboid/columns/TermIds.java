package org.quboid.columns;

import java.nio.charset.StandardCharsets;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.XSD;

/**
 * Numbers RDF terms without a dictionary, so that any amount of data streams past. An even number
 * is twice the integer that it stands for. Any other is a hash that ends in 01 for a literal and in
 * 11 for a resource. This is part of the snapshot format.
 */
final class TermIds {
  private static final String INTEGER = XSD.integer.getURI();
  private static final int MOST_DIGITS = 18;

  private TermIds() {}

  static long of(Node term) {
    if (!term.isLiteral()) {
      return hash(term.isURI() ? term.getURI() : term.getBlankNodeLabel(), term.isURI() ? 1 : 2)
          | 3;
    }
    String text = term.getLiteralLexicalForm();
    if (term.getLiteralDatatypeURI().equals(INTEGER) && isCanonical(text)) {
      return Long.parseLong(text) * 2;
    }
    return (hash(term.getLiteralDatatypeURI() + " " + term.getLiteralLanguage() + " " + text, 3)
            & ~3L)
        | 1;
  }

  static boolean isInteger(long id) {
    return (id & 1) == 0;
  }

  static Node integer(long id) {
    return NodeFactory.createLiteralDT(Long.toString(id >> 1), XSDDatatype.XSDinteger);
  }

  /**
   * Returns a term as a text, and a kind that is a datatype, {@code @language}, "iri" or "blank".
   */
  static Node term(String text, String kind) {
    return switch (kind) {
      case "iri" -> NodeFactory.createURI(text);
      case "blank" -> NodeFactory.createBlankNode(text);
      default ->
          kind.startsWith("@")
              ? NodeFactory.createLiteralLang(text, kind.substring(1))
              : NodeFactory.createLiteralDT(text, NodeFactory.getType(kind));
    };
  }

  static String text(Node term) {
    return term.isURI()
        ? term.getURI()
        : term.isBlank() ? term.getBlankNodeLabel() : term.getLiteralLexicalForm();
  }

  static String kind(Node term) {
    if (!term.isLiteral()) {
      return term.isURI() ? "iri" : "blank";
    }
    return term.getLiteralLanguage().isEmpty()
        ? term.getLiteralDatatypeURI()
        : "@" + term.getLiteralLanguage();
  }

  private static boolean isCanonical(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    if (text.length() == first
        || text.length() - first > MOST_DIGITS
        || (text.charAt(first) == '0' && text.length() > 1)) {
      return false;
    }
    for (int index = first; index < text.length(); index++) {
      if (text.charAt(index) < '0' || text.charAt(index) > '9') {
        return false;
      }
    }
    return true;
  }

  private static long hash(String text, int seed) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return MurmurHash3.hash128x64(bytes, 0, bytes.length, seed)[0];
  }
}
