package org.quboid.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.cube.QuboidException;

/** The sources and the overlay of one catalog in the YAML file. */
final class SourceSection {
  private final Path file;
  private final Map<String, Reading> readings = new HashMap<>();

  SourceSection(Path file) {
    this.file = file;
  }

  /** Returns the path or the URL of one source, or of each in a list. */
  List<String> read(Yaml sources) {
    return (sources.isMapping() ? List.of(sources) : sources.items())
        .stream().map(source -> source.isMapping() ? described(source) : location(source)).toList();
  }

  /** Returns what was said about the sources that have been read. */
  Map<String, Reading> readings() {
    return readings;
  }

  private String described(Yaml source) {
    Yaml.Fields fields = source.fields("path", "url", "base", "syntax", "encoding");
    Optional<Yaml> url = fields.optional("url");
    if (url.isPresent() == fields.optional("path").isPresent()) {
      throw source.error("A source needs either the key \"path\" or the key \"url\".");
    }
    if (url.isPresent() && !Urls.isUrl(url.get().text())) {
      throw url.get().error("\"url\" must start with http:// or https://. A file takes \"path\".");
    }
    String location = location(url.orElseGet(() -> fields.required("path")));
    Reading reading =
        new Reading(
            fields.optional("base").map(SourceSection::base),
            fields.optional("syntax").map(syntax -> syntax.choice(Reading.Syntax.class)),
            fields.optional("encoding").map(SourceSection::encoding));
    if (!readings.computeIfAbsent(location, unused -> reading).equals(reading)) {
      throw source.error("This source is already given with other settings.");
    }
    return location;
  }

  private static String base(Yaml base) {
    String problem =
        "\"base\" must be a whole IRI without angle brackets, such as http://example.org/data/.";
    try {
      URI iri = new URI(base.text());
      if (!iri.isAbsolute() || iri.isOpaque()) {
        throw base.error(problem);
      }
      return base.text();
    } catch (URISyntaxException wrong) {
      throw base.error(problem);
    }
  }

  private static Charset encoding(Yaml name) {
    return Encodings.named(name.text())
        .orElseThrow(
            () ->
                name.error(
                    "The encoding \""
                        + name.text()
                        + "\" is unknown. Usual ones are windows-1252, ISO-8859-2 and Shift_JIS."));
  }

  private String location(Yaml source) {
    String text = source.text();
    if (Urls.isUrl(text)) {
      return text;
    }
    try {
      // Not normalized: behind a symbolic link, "folder/.." is not where it seems to be.
      Path path = file.toAbsolutePath().resolveSibling(text);
      if (Files.notExists(path)) {
        throw source.error(
            "The source "
                + path
                + " does not exist. A relative path starts at the folder of this file.");
      }
      return path.toString();
    } catch (InvalidPathException e) {
      throw new QuboidException(
          QuboidException.Kind.INVALID,
          "This is no path: " + e.getReason() + ".",
          source.place(),
          e);
    }
  }
}
