package org.quboid.store.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;

/**
 * Finds the RDF in zip archives. An entry's base is where it would lie if it were unpacked in
 * place.
 */
final class Archives {
  private static final int MOST_NESTED = 3;

  private final Scratch scratch;

  Archives(Scratch scratch) {
    this.scratch = scratch;
  }

  /**
   * Returns the RDF entries of an archive, or the document itself, or nothing if it was only found
   * and is no RDF.
   */
  List<Document> rdfIn(Document document) {
    return rdfIn(document, 0);
  }

  private List<Document> rdfIn(Document document, int depth) {
    byte[] head = document.head();
    if (!Packing.isZip(head)) {
      boolean wanted =
          document.origin() == Document.Origin.NAMED
              || document.hints().syntax().isPresent()
              || Syntaxes.isSurelyRdf(head);
      return wanted ? List.of(document) : List.of();
    }
    if (depth == MOST_NESTED) {
      throw QuboidException.unsupported(
          document.name() + " lies in too many archives. Unpack them first.");
    }
    ZipFile zip = open(document);
    return Collections.list(zip.getEntries()).stream()
        .filter(
            entry ->
                !entry.isDirectory() && !entry.isUnixSymlink() && FileNames.mayBeRdf(path(entry)))
        .filter(entry -> Stream.of(path(entry).split("/")).noneMatch(FileNames::isLitter))
        // A locked archive of other things is no reason to refuse the folder around it.
        .filter(entry -> zip.canReadEntryData(entry) || FileNames.promisesRdf(path(entry)))
        .sorted(Comparator.comparing(Archives::path))
        .flatMap(entry -> rdfIn(document(document, zip, entry), depth + 1).stream())
        .toList();
  }

  private ZipFile open(Document archive) {
    try {
      ZipFile zip = ZipFile.builder().setPath(asFile(archive)).get();
      scratch.hold(zip);
      return zip;
    } catch (IOException failure) {
      throw Document.unreadable(
          archive.name(),
          new IOException("it is a zip archive that is cut off or damaged", failure));
    }
  }

  /** An archive's list of entries is at its end, so it cannot be read from a stream. */
  private Path asFile(Document archive) throws IOException {
    if (archive.bytes() instanceof Document.InFile file) {
      try (InputStream stored = file.open()) {
        if (Packing.isZip(stored.readNBytes(Packing.SIGNATURE_BYTES))) {
          return file.path();
        }
      }
    }
    return scratch.copy(archive.name(), () -> archive.open(Progress.NONE));
  }

  private static Document document(Document archive, ZipFile zip, ZipArchiveEntry entry) {
    String path = path(entry);
    String name = archive.name() + "!/" + path;
    if (!zip.canReadEntryData(entry)) {
      throw QuboidException.unsupported(
          name + " is encrypted, or packed by an unusual method. Unpack it first.");
    }
    return new Document(
        name,
        FileNames.beside(archive.base(), path),
        // Two entries may have one name.
        archive.identity() + "!" + entry.getLocalHeaderOffset(),
        Document.Origin.ARCHIVE,
        () -> checked(zip, entry),
        entry.getSize(),
        Document.Hints.of(archive.hints().reading(), path));
  }

  private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    CRC32 sum = new CRC32();
    return new ProxyInputStream(new CheckedInputStream(zip.getInputStream(entry), sum)) {
      @Override
      protected void afterRead(int count) throws IOException {
        if (count < 0 && sum.getValue() != entry.getCrc()) {
          throw new IOException("it is damaged, for its checksum is wrong");
        }
      }
    };
  }

  private static String path(ZipArchiveEntry entry) {
    return entry.getName().replace('\\', '/');
  }
}
