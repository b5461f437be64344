package org.quboid.store.endpoint;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.jena.atlas.io.IndentedLineBuffer;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.serializer.SerializerRegistry;
import org.apache.jena.sparql.util.FmtUtils;
import org.apache.jena.sparql.util.NodeToLabelMap;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.QuboidException;

/** Writes queries. In plain SPARQL a blank node would be read as a variable, and match anything. */
final class QueryText {
  private static final Pattern UNSAFE = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

  private static final String SPELLED_OUT = "urn:quboid:string";

  private QueryText() {}

  /** Returns a stand-in for a string, which is written with the datatype that Jena leaves out. */
  static Node withDatatype(Node string) {
    return NodeFactory.createLiteralDT(
        string.getLiteralLexicalForm(), new BaseDatatype(SPELLED_OUT));
  }

  /** Writes each blank node as the IRI that {@code blanks} gives for its label. */
  static String of(Query query, UnaryOperator<String> blanks) {
    NodeToLabelMap labels =
        new NodeToLabelMap() {
          @Override
          public @Nullable String asString(Node node) {
            if (node.isBlank() || node.isURI()) {
              return "<"
                  + safe(node.isURI() ? node.getURI() : blanks.apply(node.getBlankNodeLabel()))
                  + ">";
            }
            if (node.isLiteral() && safe(node.getLiteralDatatypeURI()).equals(SPELLED_OUT)) {
              return FmtUtils.stringForString(node.getLiteralLexicalForm())
                  + "^^<"
                  + XSD.xstring.getURI()
                  + ">";
            }
            // Jena writes the rest.
            return null;
          }
        };
    IndentedLineBuffer text = new IndentedLineBuffer();
    query.visit(
        SerializerRegistry.get()
            .getQuerySerializerFactory(Syntax.syntaxSPARQL_11)
            .create(Syntax.syntaxSPARQL_11, new SerializationContext(query, labels), text));
    return text.asString().strip();
  }

  /** Returns an IRI if it can stand between angle brackets. SPARQL has no way to escape one. */
  static String safe(String iri) {
    if (UNSAFE.matcher(iri).find()) {
      throw QuboidException.unsupported(
          "The IRI <"
              + iri
              + "> has a character that no IRI may have, so a query to an endpoint cannot name it.");
    }
    return iri;
  }
}
