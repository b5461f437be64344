package org.quboid.store.document;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.io.IOUtils;
import org.quboid.cube.QuboidException;

/** The temporary files and open archives of one load. */
final class Scratch implements AutoCloseable {
  private final Deque<Closeable> held = new ArrayDeque<>();

  Path newFile() {
    try {
      Path file = Files.createTempFile("quboid", null);
      held.push(() -> Files.deleteIfExists(file));
      return file;
    } catch (IOException failure) {
      throw QuboidException.store(
          "A temporary file cannot be made: " + failure.getMessage(), failure);
    }
  }

  Path copy(String name, Document.Bytes bytes) {
    Path file = newFile();
    try (InputStream original = bytes.open();
        OutputStream copy = Files.newOutputStream(file)) {
      original.transferTo(copy);
      return file;
    } catch (IOException failure) {
      throw Document.unreadable(name, failure);
    }
  }

  void hold(Closeable resource) {
    held.push(resource);
  }

  @Override
  public void close() {
    held.forEach(IOUtils::closeQuietly);
  }
}
