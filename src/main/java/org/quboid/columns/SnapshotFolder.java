package org.quboid.columns;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.document.Documents;

/**
 * A folder while a snapshot is written into it. The new files go beside the old, and only the move
 * of the manifest puts them in their place. Whatever ends the work before that leaves the old
 * whole.
 */
final class SnapshotFolder implements AutoCloseable {
  static final String LOCK = Documents.SNAPSHOT_MARK;
  private static final String NEXT = Manifest.FILE + ".new";

  private final Path folder;
  private final FileChannel lock;
  private final Path data;
  private final Instant began = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  private boolean committed;

  /** Another writer has the folder. */
  static final class Busy extends IOException {
    Busy() {
      super("another snapshot is being written there");
    }
  }

  SnapshotFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.exists(folder)
        && !Snapshot.isAt(folder)
        && !(Files.isDirectory(folder) && entries(folder).isEmpty())) {
      throw QuboidException.invalid(
          folder
              + " exists and is no snapshot, so it is left as it is. Name a new or an empty folder.");
    }
    Files.createDirectories(folder);
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!takeLock()) {
      lock.close();
      throw new Busy();
    }
    data = folder.resolve(String.format(Locale.ROOT, "data-%016x", new SecureRandom().nextLong()));
    try {
      // What a killed build left would otherwise take the room that this one needs.
      current().ifPresent(this::removeAllBut);
      Files.createDirectory(data);
    } catch (IOException failure) {
      lock.close();
      throw failure;
    }
  }

  Path data() {
    return data;
  }

  /** Makes the files of {@link #data} the snapshot. */
  void commit(String fingerprint, List<Warning> warnings) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    for (Path file : entries(data)) {
      if (Files.isDirectory(file)) {
        FileUtils.deleteDirectory(file.toFile());
      } else {
        force(file);
        checksums.put(String.valueOf(file.getFileName()), Manifest.checksum(file));
      }
    }
    String name = String.valueOf(data.getFileName());
    force(
        Files.writeString(
            folder.resolve(NEXT),
            new Manifest(name, began, fingerprint, checksums, warnings).toJson()));
    forceFolder(data);
    Files.move(folder.resolve(NEXT), folder.resolve(Manifest.FILE), StandardCopyOption.ATOMIC_MOVE);
    committed = true;
    forceFolder(folder);
    removeAllBut(name);
  }

  @Override
  public void close() throws IOException {
    if (!committed) {
      FileUtils.deleteQuietly(data.toFile());
      FileUtils.deleteQuietly(folder.resolve(NEXT).toFile());
    }
    lock.close();
  }

  private boolean takeLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      return false;
    }
  }

  /** Returns the name of the present data, or nothing if a manifest is there and does not tell. */
  private Optional<String> current() {
    try {
      return Optional.of(
          Files.exists(folder.resolve(Manifest.FILE)) ? Manifest.read(folder).data() : "");
    } catch (QuboidException unreadable) {
      return Optional.empty();
    }
  }

  private void removeAllBut(String kept) {
    File[] others =
        folder
            .toFile()
            .listFiles((unused, name) -> name.matches(Manifest.DATA) && !name.equals(kept));
    Stream.ofNullable(others).flatMap(Stream::of).forEach(FileUtils::deleteQuietly);
  }

  private static List<Path> entries(Path parent) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.toList();
    }
  }

  private static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static void forceFolder(Path parent) {
    try (FileChannel channel = FileChannel.open(parent)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder, and needs no such step.
    }
  }
}
