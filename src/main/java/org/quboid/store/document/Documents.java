package org.quboid.store.document;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFLanguages;
import org.quboid.config.Encodings;
import org.quboid.config.Reading;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.endpoint.WebSource;

/** Gathers the documents of a catalog, and then reads them as one. */
public final class Documents implements AutoCloseable {
  /**
   * A folder with a file of this name is a snapshot's, and no part of a folder of RDF around it.
   */
  public static final String SNAPSHOT_MARK = "snapshot.lock";

  private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^\";]+)");

  private final Progress progress;
  private final Scratch scratch = new Scratch();
  private final Archives archives = new Archives(scratch);
  private final List<Warning> warnings = new ArrayList<>();

  /** By real path or by URL: a file that is read twice would have its blank nodes twice. */
  private final Map<String, List<Document>> gathered = new LinkedHashMap<>();

  public Documents(Progress progress) {
    this.progress = progress;
  }

  /** Adds a file, whatever its name, or the RDF files in a folder. */
  public void add(Path path, Reading reading) {
    if (Files.isDirectory(path)) {
      addFolder(path, reading);
      return;
    }
    // A pipe can be read only once.
    Path file =
        Files.isRegularFile(path) ? path : scratch.copy(path.toString(), new Document.InFile(path));
    String base = reading.base().orElse(FileNames.unpacked(FileNames.iri(path)));
    addNamed(real(file).toString(), document(path, file, base, Document.Origin.NAMED, reading));
  }

  /** Downloads a document and adds it. */
  public void add(WebSource source, Reading reading) {
    Path file = scratch.newFile();
    WebSource.Outcome outcome = source.download(file, progress);
    if (outcome instanceof WebSource.Refused refused) {
      throw refused.reason();
    }
    WebSource.Saved saved = (WebSource.Saved) outcome;
    add(document(source, saved, file, reading), saved);
  }

  /** Adds what a URL gives, and returns true, if that is RDF or an archive. */
  public boolean addIfRdf(WebSource source) {
    Path file = scratch.newFile();
    if (source.download(file, progress) instanceof WebSource.Saved saved) {
      Document document = document(source, saved, file, Reading.AS_FOUND);
      byte[] head = document.head();
      if (Packing.of(head).isPresent() || Syntaxes.find(document, head).isPresent()) {
        add(document, saved);
        return true;
      }
    }
    return false;
  }

  public boolean isEmpty() {
    return gathered.isEmpty();
  }

  /** Hands over the triples of all graphs, and returns what was odd. */
  public List<Warning> read(Consumer<Triple> triples) {
    List<Document> documents =
        Copies.without(gathered.values().stream().flatMap(List::stream).toList());
    progress.begin("Reading files", documents.stream().mapToLong(Document::size).sum());
    try {
      documents.forEach(document -> warnings.addAll(new Parsing(document).read(triples, progress)));
    } finally {
      progress.end();
    }
    return warnings;
  }

  @Override
  public void close() {
    scratch.close();
  }

  /** Returns the error for a file or a folder that cannot be read. */
  public static QuboidException unreadable(Path path, IOException failure) {
    return Document.unreadable(path, failure);
  }

  /** Returns the files of a folder that would be looked at. */
  public static List<Path> candidates(Path folder) {
    return Folders.candidates(folder);
  }

  /** Returns a path without links. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException failure) {
      throw Document.unreadable(path, failure);
    }
  }

  private void addFolder(Path folder, Reading reading) {
    String root = reading.base().orElse(FileNames.iri(folder)).replaceFirst("/?$", "/");
    boolean any = false;
    for (Path file : Folders.candidates(folder)) {
      String base =
          FileNames.beside(
              root, folder.relativize(file).toString().replace(File.separatorChar, '/'));
      List<Document> found =
          archives.rdfIn(document(file, file, base, Document.Origin.FOLDER, reading));
      if (!found.isEmpty()) {
        any = true;
        gathered.putIfAbsent(real(file).toString(), found);
      }
    }
    if (!any) {
      throw QuboidException.invalid(
          "The folder "
              + folder
              + " holds no RDF file and is no TDB2 database. "
              + FileNames.EXTENSIONS);
    }
  }

  private void add(Document download, WebSource.Saved saved) {
    addNamed(saved.location(), download);
    if (!saved.delimited()) {
      warnings.add(
          new Warning(
              "unmarked-end",
              "The server of "
                  + download.name()
                  + " does not mark the end of its reply, so a lost connection may have gone unnoticed."));
    }
  }

  /** What is said about a file holds, and not what is said about its folder. */
  private void addNamed(String key, Document document) {
    List<Document> found = archives.rdfIn(document);
    if (found.isEmpty()) {
      throw QuboidException.invalid(
          "The archive "
              + document.name()
              + " holds no RDF file that can be read. "
              + FileNames.EXTENSIONS);
    }
    gathered.merge(
        key,
        found,
        (old, named) -> document.hints().reading().equals(Reading.AS_FOUND) ? old : named);
  }

  private static Document document(
      Path path, Path file, String base, Document.Origin origin, Reading reading) {
    return new Document(
        path.toString(),
        base,
        path.toAbsolutePath().normalize().toUri().toString(),
        origin,
        new Document.InFile(file),
        file.toFile().length(),
        Document.Hints.of(reading, String.valueOf(path.getFileName())));
  }

  private static Document document(
      WebSource source, WebSource.Saved saved, Path file, Reading reading) {
    String type = saved.contentType().replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
    Document.Hints hints =
        new Document.Hints(
            reading,
            // Jena takes plain text for N-Triples.
            FileNames.rdf(type.equals("text/plain") ? null : RDFLanguages.contentTypeToLang(type))
                .or(() -> FileNames.syntax(source.path())),
            CHARSET
                .matcher(saved.contentType())
                .results()
                .findFirst()
                .flatMap(name -> Encodings.named(name.group(1))));
    return new Document(
        source.toString(),
        reading.base().orElse(FileNames.unpacked(saved.location())),
        saved.location(),
        Document.Origin.NAMED,
        new Document.InFile(file),
        file.toFile().length(),
        hints);
  }
}
