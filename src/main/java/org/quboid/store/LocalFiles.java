package org.quboid.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.quboid.config.CatalogSettings;
import org.quboid.config.Urls;
import org.quboid.cube.QuboidException;
import org.quboid.store.document.Documents;

/**
 * The files of a catalog that has no other kind of source, as they are at one moment.
 *
 * @param bytes about what they hold when they are unpacked
 * @param fingerprint differs once a file is changed, added or removed
 */
public record LocalFiles(long bytes, String fingerprint) {
  private static final int USUAL_PACKING = 10;

  /** Returns nothing if a source is a URL, a database or a pipe, or cannot be looked at. */
  public static Optional<LocalFiles> of(CatalogSettings settings) {
    long bytes = 0;
    StringBuilder state = new StringBuilder();
    try {
      for (String source : settings.sourcesAndOverlay()) {
        if (Urls.isUrl(source) && !Stores.isFileUrl(source)) {
          return Optional.empty();
        }
        Path path = Stores.existing(source);
        if (Tdb2Database.isAt(path)) {
          return Optional.empty();
        }
        for (Path file : Files.isDirectory(path) ? Documents.candidates(path) : List.of(path)) {
          BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
          if (!attributes.isRegularFile()) {
            return Optional.empty();
          }
          bytes +=
              attributes.size()
                  * (file.toString().matches("(?is).*[.](gz|bz2|zip)") ? USUAL_PACKING : 1);
          state.append(
              List.of(
                  file.toRealPath(),
                  attributes.size(),
                  attributes.lastModifiedTime(),
                  changed(file)));
        }
      }
    } catch (IOException | QuboidException forTheReaderToReport) {
      return Optional.empty();
    }
    return Optional.of(new LocalFiles(bytes, DigestUtils.sha256Hex(state.toString())));
  }

  /** A copy can keep the size and the time of modification, but not this. */
  private static Object changed(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.getAttribute(file, "unix:ctime")
        : "";
  }
}
