package org.quboid.columns;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.quboid.config.CatalogSettings;
import org.quboid.config.Urls;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.LocalFiles;

/** The snapshots that Quboid builds by itself: a folder for each set of sources. */
public record SnapshotCache(Path root) {
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);
  private static final int MILLISECONDS_BETWEEN_TRIES = 200;

  /** Returns the one that the user names, or else one where the system keeps caches. */
  public static SnapshotCache usual() {
    return new SnapshotCache(
        setting(System.getProperty("quboid.cache"))
            .or(() -> setting(System.getenv("QUBOID_CACHE")))
            .orElseGet(
                () ->
                    setting(System.getenv("XDG_CACHE_HOME"))
                        .or(() -> setting(System.getenv("LOCALAPPDATA")))
                        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("quboid")));
  }

  private static Optional<Path> setting(@Nullable String path) {
    return Optional.ofNullable(path).filter(text -> !text.isBlank()).map(Path::of);
  }

  /** Opens the snapshot of some sources, which is built first unless it is there and current. */
  public Snapshot open(CatalogSettings settings, Progress progress) {
    Snapshot.requireDuckDb();
    Path folder = root.toAbsolutePath().resolve(name(settings));
    try {
      createRoot();
      while (true) {
        Optional<Snapshot> kept = kept(folder, settings);
        if (kept.isPresent()) {
          return kept.get();
        }
        try {
          SnapshotWriter.replace(settings, folder, progress);
          removeUnused();
          return Snapshot.open(folder);
        } catch (SnapshotFolder.Busy byAnother) {
          Thread.sleep(MILLISECONDS_BETWEEN_TRIES);
        }
      }
    } catch (IOException failure) {
      throw SnapshotWriter.failed(folder, failure);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new QuboidException(
          QuboidException.Kind.CANCELLED, "The snapshot was interrupted.", null, interrupt);
    }
  }

  /** Whether one of its snapshots still stands for the sources. Asking counts as using it. */
  public static boolean isCurrent(Snapshot snapshot, CatalogSettings settings) {
    return isCurrent(snapshot.folder(), snapshot.manifest(), settings);
  }

  private static boolean isCurrent(Path folder, Manifest manifest, CatalogSettings settings) {
    folder.resolve(SnapshotFolder.LOCK).toFile().setLastModified(System.currentTimeMillis());
    return Files.exists(folder.resolve(manifest.data()))
        && LocalFiles.of(settings)
            .map(files -> files.fingerprint().equals(manifest.fingerprint()))
            .or(
                () ->
                    settings
                        .engine()
                        .refresh()
                        .map(period -> manifest.built().plus(period).isAfter(Instant.now())))
            .orElse(false);
  }

  private static Optional<Snapshot> kept(Path folder, CatalogSettings settings) {
    try {
      return isCurrent(folder, Manifest.read(folder), settings)
          ? Optional.of(Snapshot.open(folder))
          : Optional.empty();
    } catch (QuboidException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Whatever decides which triples are read is part of it, and no secret can be read from it. */
  private static String name(CatalogSettings settings) {
    List<Object> parts =
        new ArrayList<>(List.of(settings.endpoint().graphs(), settings.endpoint().credentials()));
    for (String source : settings.sourcesAndOverlay()) {
      parts.add(Urls.isUrl(source) ? source : new File(source).getAbsolutePath());
      parts.add(settings.reading(source));
    }
    return DigestUtils.sha256Hex(parts.toString()).substring(0, 24);
  }

  /** It holds copies of data that other users of the machine may not be allowed to read. */
  private void createRoot() throws IOException {
    if (!Files.isDirectory(root)) {
      if (Files.isRegularFile(root)) {
        throw new IOException(root + " is no folder");
      }
      Files.createDirectories(root);
      if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }

  private void removeUnused() {
    long oldest = Instant.now().minus(KEPT_UNUSED).toEpochMilli();
    Stream.ofNullable(root.toFile().listFiles((unused, name) -> name.matches("[0-9a-f]{24}")))
        .flatMap(Stream::of)
        .filter(
            folder -> {
              File lock = new File(folder, SnapshotFolder.LOCK);
              return lock.exists() && lock.lastModified() < oldest;
            })
        .forEach(FileUtils::deleteQuietly);
  }
}
