package org.quboid.store.document;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.riot.Lang;
import org.quboid.config.Encodings;
import org.quboid.config.Reading;
import org.quboid.cube.QuboidException;

/** Tells the syntax of a document by how it starts. Its name only settles what that leaves open. */
final class Syntaxes {
  private static final String COMMENTS = "(?:\\s++|#[^\\r\\n]*+)*+";
  private static final String RESOURCE = "(?:<[^>\\s]*+>|_:\\S+)\\s*+";
  private static final String LITERAL =
      "\"(?:[^\"\\\\]++|\\\\.)*+\"(?:@[\\w-]++|\\^\\^<[^>]*+>)?\\s*+";
  private static final String TRIPLE = RESOURCE + RESOURCE + "(?:" + RESOURCE + "|" + LITERAL + ")";

  private static final Pattern QUAD_LINE =
      Pattern.compile("\\s*+" + TRIPLE + RESOURCE + "\\." + COMMENTS);
  private static final Pattern TRIPLE_LINE =
      Pattern.compile("\\s*+(?:" + TRIPLE + "\\.)?" + COMMENTS);
  private static final Pattern DIRECTIVE = Pattern.compile("(?im)^[ \\t]*+@?(?:prefix|base)\\s");
  private static final Pattern TURTLE =
      Pattern.compile(
          COMMENTS
              + "(?:(?i:@?(?:prefix|base)|graph)[\\s<]|[<\\[({]|[\\w.-]*+:[^\\s/]*+\\s++(?:a\\s|<|[\\w.-]*+:))");
  private static final Pattern SURELY_TURTLE =
      Pattern.compile(COMMENTS + "(?:@(?:prefix|base)\\s|" + TRIPLE + ")");

  /** An IRI has no white space, and a root element needs some for its namespaces. */
  private static final Pattern XML =
      Pattern.compile("(?i)\\s*+<(?:\\?xml|!DOCTYPE|!--|html>|[\\w:.-]++\\s++[\\w:.-]++\\s*+=)");

  private static final Pattern XML_PART =
      Pattern.compile("(?s)<!--.*?-->|<(?:[\\w.-]++:)?([\\w.-]++)[\\s>/]");
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?:\\{\\s*+\"|\\[\\s*+\\{|(?:\\{\\s*+}|\\[\\s*+])\\s*+\\z)");
  private static final Pattern JSON_LD = Pattern.compile("\"@(?:context|graph|id|type)\"\\s*+:");

  /** Metadata of other kinds is JSON-LD too, with a context from elsewhere. */
  private static final Pattern SURELY_JSON_LD =
      Pattern.compile("\"@context\"\\s*+:\\s*+\\{|\\A\\s*+\\[\\s*+\\{\\s*+\"@(?:id|graph|type)\"");

  private static final String RDF_NAMESPACE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

  private Syntaxes() {}

  static Lang of(Document document, byte[] head) {
    Optional<Packing> packing = Packing.of(head);
    if (packing.isPresent()) {
      throw QuboidException.unsupported(
          document.name()
              + " is packed with "
              + packing.get()
              + ". Unpack it first, or use gzip, bzip2 or zip.");
    }
    return find(document, head)
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    document.name()
                        + (root(text(head)).equalsIgnoreCase("html")
                            ? " is a web page, and no RDF. Use the page's link to the raw file."
                            : " does not start as Turtle, TriG, N-Triples, N-Quads, RDF/XML or JSON-LD does. If it is one of them, name its \"syntax\" in a configuration file.")));
  }

  static Optional<Lang> find(Document document, byte[] head) {
    Optional<Lang> suggested = document.hints().syntax();
    Optional<Lang> said = document.hints().reading().syntax().map(Syntaxes::lang);
    String text = text(head);
    if (said.isPresent()) {
      return said;
    }
    if (XML.matcher(text).lookingAt()) {
      return xml(text, suggested);
    }
    if (JSON.matcher(text).lookingAt()) {
      return suggested
          .filter(List.of(Lang.JSONLD, Lang.RDFJSON)::contains)
          .or(() -> Optional.of(Lang.JSONLD).filter(unused -> JSON_LD.matcher(text).find()));
    }
    return suggested
        .filter(Syntaxes::isBinary)
        .or(
            () ->
                TURTLE.matcher(text).lookingAt()
                    ? Optional.of(turtleLike(text, suggested))
                    : suggested);
  }

  /** Whether a file with a name such as {@code a.json} or {@code a.txt} can be nothing else. */
  static boolean isSurelyRdf(byte[] head) {
    String text = text(head);
    if (XML.matcher(text).lookingAt()) {
      return root(text).equals("RDF") && text.contains(RDF_NAMESPACE);
    }
    return JSON.matcher(text).lookingAt()
        ? SURELY_JSON_LD.matcher(text).find()
        : SURELY_TURTLE.matcher(text).lookingAt();
  }

  static boolean isBinary(Lang syntax) {
    return syntax.equals(Lang.RDFTHRIFT) || syntax.equals(Lang.RDFPROTO);
  }

  /** Returns the start of a document, well enough decoded for its ASCII to be read. */
  static String text(byte[] head) {
    return new String(head, Encodings.shownBy(head).orElse(StandardCharsets.ISO_8859_1))
        .replace("\uFEFF", "");
  }

  private static Optional<Lang> xml(String text, Optional<Lang> suggested) {
    String root = root(text);
    if (root.equalsIgnoreCase("trix")) {
      return Optional.of(Lang.TRIX);
    }
    // The root may lie beyond the start, behind a long comment.
    boolean isRdf =
        text.contains(RDF_NAMESPACE)
            || (suggested.isPresent() && (root.isEmpty() || root.equals("RDF")));
    return isRdf && !root.matches("(?i)html|sparql") ? Optional.of(Lang.RDFXML) : Optional.empty();
  }

  private static String root(String text) {
    return XML_PART
        .matcher(text)
        .results()
        .map(part -> part.group(1))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  /** TriG includes Turtle and N-Triples. N-Quads includes N-Triples too, and is read faster. */
  private static Lang turtleLike(String text, Optional<Lang> suggested) {
    if (DIRECTIVE.matcher(text).find()) {
      return Lang.TRIG;
    }
    List<String> lines = text.lines().toList();
    boolean isCalledSo =
        suggested.filter(List.of(Lang.NTRIPLES, Lang.NQUADS)::contains).isPresent();
    // The last line may be cut.
    boolean isLineBased =
        lines.size() > 1
            && lines.stream().limit(lines.size() - 1L).allMatch(TRIPLE_LINE.asMatchPredicate());
    return (isCalledSo && isLineBased) || lines.stream().anyMatch(QUAD_LINE.asMatchPredicate())
        ? Lang.NQUADS
        : Lang.TRIG;
  }

  private static Lang lang(Reading.Syntax syntax) {
    return switch (syntax) {
      case TURTLE -> Lang.TURTLE;
      case TRIG -> Lang.TRIG;
      case N_TRIPLES -> Lang.NTRIPLES;
      case N_QUADS -> Lang.NQUADS;
      case RDF_XML -> Lang.RDFXML;
      case JSON_LD -> Lang.JSONLD;
    };
  }
}
