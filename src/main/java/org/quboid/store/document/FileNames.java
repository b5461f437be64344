package org.quboid.store.document;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParserRegistry;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.QuboidException;

/** What the name of a file suggests, and the IRI of its location. */
public final class FileNames {
  static final String EXTENSIONS =
      "RDF files end in .ttl, .trig, .nt, .nq, .rdf, .owl or .jsonld, perhaps with .gz or .bz2 after that, or lie in a .zip.";

  private static final Pattern COMPRESSED = Pattern.compile("(?i)\\.(gz|gzip|bz2|bzip2|xz|zst)$");
  private static final Map<String, Lang> SPELLED_OUT =
      Map.of(
          "turtle",
          Lang.TURTLE,
          "ntriples",
          Lang.NTRIPLES,
          "nquads",
          Lang.NQUADS,
          "json-ld",
          Lang.JSONLD,
          "rdfs",
          Lang.RDFXML);

  /**
   * What editors and downloads give to RDF too. A copy such as {@code a.ttl.bak} is not among them.
   */
  private static final Set<String> OPEN = Set.of("", "txt", "xml", "json", "zip");

  private FileNames() {}

  /** Whether a path ends as only RDF or a packed file does. */
  public static boolean promisesRdf(String path) {
    return syntax(path).isPresent()
        || COMPRESSED.matcher(path).find()
        || extension(path).equals("zip");
  }

  /** Whether a file that nobody named is worth a look. */
  static boolean mayBeRdf(String path) {
    return syntax(path).isPresent() || OPEN.contains(extension(path));
  }

  /** Whether a file or a folder is hidden, or is what macOS adds to an archive. */
  static boolean isLitter(String name) {
    return (name.startsWith(".") && !name.matches("\\.\\.?")) || name.equals("__MACOSX");
  }

  /** Returns the syntax, if the extension can only mean RDF. */
  static Optional<Lang> syntax(String path) {
    String extension = extension(path);
    return OPEN.contains(extension)
        ? Optional.empty()
        : rdf(SPELLED_OUT.getOrDefault(extension, RDFLanguages.fileExtToLang(extension)));
  }

  static Optional<Lang> rdf(@Nullable Lang known) {
    return Optional.ofNullable(known)
        .filter(syntax -> RDFParserRegistry.isTriples(syntax) || RDFParserRegistry.isQuads(syntax));
  }

  /** Returns where a file would lie if it were unpacked, since that is how others refer to it. */
  static String unpacked(String location) {
    return COMPRESSED.matcher(location).replaceFirst("");
  }

  /**
   * Returns the IRI of a file or a folder. Letters stay as they are, as they do in a reference to
   * it.
   */
  static String iri(Path path) {
    URI uri = path.toAbsolutePath().normalize().toUri();
    return "file://"
        + Objects.requireNonNullElse(uri.getRawAuthority(), "")
        + escaped(uri.getPath());
  }

  /** Returns the IRI of a path that starts in the folder of another IRI. */
  static String beside(String iri, String path) {
    String whole = iri.replaceFirst("[?#].*", "").replaceFirst("^([^/]*//[^/]*)$", "$1/");
    return whole.substring(0, whole.lastIndexOf('/'))
        + escaped("/" + unpacked(path).replaceFirst("^(\\.?/)+", ""));
  }

  private static String escaped(String absolutePath) {
    try {
      return new URI(null, null, absolutePath, null).getRawPath();
    } catch (URISyntaxException wrong) {
      throw QuboidException.invalid("The path " + absolutePath + " cannot be part of an IRI.");
    }
  }

  private static String extension(String path) {
    String name = unpacked(path.substring(path.lastIndexOf('/') + 1));
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
