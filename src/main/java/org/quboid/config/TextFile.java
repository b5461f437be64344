package org.quboid.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * Reads a small file that a person wrote, as editors save it: UTF-8, UTF-16 or UTF-32, with any
 * line ends. A legacy code page cannot be told from another, so it is refused rather than guessed.
 */
public final class TextFile {
  private static final int MOST_MEBIBYTES = 16;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFile() {}

  /** Returns the text with no byte-order mark, and with {@code \n} for every line end. */
  public static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw QuboidException.invalid(file + " is a folder, where a file is needed.");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(bytes, file.toString());
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Reads a stream to its end, and calls it {@code name} in errors. */
  public static String read(InputStream stream, String name) {
    int limit = MOST_MEBIBYTES << 20;
    try {
      byte[] bytes = stream.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw QuboidException.invalid(
            name
                + " is larger than "
                + MOST_MEBIBYTES
                + " MiB, too large for a query or a configuration.");
      }
      return decode(bytes, name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static String decode(byte[] bytes, String name) {
    Charset charset = Encodings.shownBy(bytes).orElse(UTF_8);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    boolean broken = decoder.decode(input, output, true).isError();
    String text =
        output
            .flip()
            .toString()
            .replaceFirst("^" + BYTE_ORDER_MARK + "+", "")
            .replaceAll("\r*\n|\r", "\n");
    int zero = text.indexOf(0);
    if (zero >= 0) {
      throw QuboidException.invalid("This is no text file: it holds a zero byte.")
          .at(place(name, text, zero));
    }
    if (broken) {
      String cause =
          charset.equals(UTF_8)
              ? "is probably in a legacy encoding such as Windows-1252"
              : "is damaged or cut off";
      throw QuboidException.invalid(
              String.format(
                  Locale.ROOT,
                  "The byte 0x%02X is not valid %s here, so the file %s. Save it as UTF-8.",
                  input.get(),
                  charset,
                  cause))
          .at(place(name, text, text.length()));
    }
    return text;
  }

  /** Returns where an offset lies in a text that this class has read. */
  static Place place(String name, String text, int offset) {
    long line = 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    return new Place(
        name, line, 1L + text.codePointCount(text.lastIndexOf('\n', offset - 1) + 1, offset));
  }

  private static QuboidException unreadable(String name, IOException e) {
    String reason;
    if (e instanceof NoSuchFileException) {
      reason = "The file " + name + " does not exist.";
    } else if (e instanceof AccessDeniedException) {
      reason = "You have no permission to read " + name + ".";
    } else {
      reason = name + " cannot be read: " + e.getMessage();
    }
    return new QuboidException(QuboidException.Kind.INVALID, reason, null, e);
  }
}
