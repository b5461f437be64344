package org.quboid.store.document;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.jena.riot.Lang;
import org.quboid.config.Reading;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;

/**
 * A file, a download or an entry of an archive. It can be read more than once.
 *
 * @param name what messages call it
 * @param base the IRI at which its relative IRIs start
 * @param identity tells it from all others, and is the same each time it is loaded
 */
record Document(
    String name, String base, String identity, Origin origin, Bytes bytes, long size, Hints hints) {
  private static final int HEAD_BYTES = 1 << 16;

  /** How Quboid came by it. */
  enum Origin {
    NAMED,
    FOLDER,
    ARCHIVE
  }

  /** The bytes as they are stored. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  record InFile(Path path) implements Bytes {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }
  }

  /** What the user says about it, and what its name or its server suggests. */
  record Hints(Reading reading, Optional<Lang> syntax, Optional<Charset> encoding) {
    static Hints of(Reading reading, String fileName) {
      return new Hints(reading, FileNames.syntax(fileName), Optional.empty());
    }
  }

  /** Returns its content, with gzip and bzip2 undone. */
  InputStream open(Progress progress) throws IOException {
    InputStream stored =
        new ProxyInputStream(bytes.open()) {
          @Override
          protected void afterRead(int count) {
            progress.advance(Math.max(count, 0));
          }
        };
    try {
      return new ProxyInputStream(Packing.unpacked(new BufferedInputStream(stored, 1 << 16))) {
        /** Some parsers take a failed read for the end of the file. */
        @Override
        protected void handleIOException(IOException failure) {
          throw unreadable(name, failure);
        }
      };
    } catch (IOException failure) {
      stored.close();
      throw failure;
    }
  }

  /** Returns the start of its content. */
  byte[] head() {
    try (InputStream content = open(Progress.NONE)) {
      return content.readNBytes(HEAD_BYTES);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  static QuboidException unreadable(Object name, IOException failure) {
    String said = String.valueOf(failure.getMessage());
    String cause =
        failure instanceof AccessDeniedException
            ? "permission to read " + said + " is denied"
            : failure instanceof EOFException || said.startsWith("Unexpected end of")
                ? "it is cut off"
                : said.replaceFirst("\\.$", "");
    return new QuboidException(
        QuboidException.Kind.INVALID, "Cannot read " + name + ": " + cause + ".", null, failure);
  }
}
