package org.quboid.store.endpoint;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Reads a reply, in the two formats whose syntax shows whether it is whole. CSV and TSV do not.
 * Jena's readers stop at the last row, and so miss a failure that a server appends.
 */
final class Results {
  static final String ACCEPTED =
      "application/sparql-results+json, application/sparql-results+xml;q=0.8";

  private final Map<Term, Node> nodes = new HashMap<>();
  private final Map<String, Var> variables = new HashMap<>();

  /** A term as both formats describe it. */
  record Term(String kind, String text, @Nullable String datatype, @Nullable String language) {}

  /** The bytes arrived, and they are not a whole result. */
  static final class Malformed extends Exception {
    Malformed(@Nullable Throwable cause) {
      super(cause);
    }
  }

  private Results() {}

  /** Returns the rows. Blank nodes have the labels that the reply gave them. */
  static List<Binding> read(String contentType, InputStream body, Address address)
      throws IOException {
    String type = contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
    try {
      return switch (type) {
        case "application/sparql-results+json", "application/json" ->
            JsonResults.read(body, new Results());
        case "application/sparql-results+xml", "application/xml", "text/xml" ->
            XmlResults.read(body, new Results());
        default ->
            throw address.failure(
                "answered with "
                    + (type.isEmpty() ? "no content type" : address.withoutSecrets(type))
                    + ", not with SPARQL results in JSON or XML. Is this the URL that takes"
                    + " queries, or that of an RDF file itself?");
      };
    } catch (Malformed broken) {
      throw address.failure(
          "sent a reply that is cut off or is no SPARQL result, and so no answer."
              + " A server may do that when it runs out of time.");
    }
  }

  Var variable(String name) {
    return variables.computeIfAbsent(name, Var::alloc);
  }

  /** Returns one object for a term however often it comes, which keeps a long reply small. */
  Node node(Term term) throws Malformed {
    Node node = nodes.get(term);
    if (node == null) {
      node =
          switch (term.kind()) {
            case "uri" -> NodeFactory.createURI(term.text());
            case "bnode" -> NodeFactory.createBlankNode(term.text());
            case "literal", "typed-literal" -> literal(term);
            default -> throw new Malformed(null);
          };
      nodes.put(term, node);
    }
    return node;
  }

  private static Node literal(Term term) {
    String language = term.language();
    if (language != null && !language.isEmpty()) {
      return NodeFactory.createLiteralLang(term.text(), language);
    }
    String datatype = term.datatype();
    return datatype == null
        ? NodeFactory.createLiteralString(term.text())
        : NodeFactory.createLiteralDT(
            term.text(), TypeMapper.getInstance().getSafeTypeByName(datatype));
  }
}
