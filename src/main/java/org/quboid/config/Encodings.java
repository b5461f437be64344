package org.quboid.config;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Finds encodings by a name, or by the first bytes of a text. */
public final class Encodings {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private Encodings() {}

  /**
   * Returns the encoding that a byte-order mark shows, or the zero bytes around a first character
   * in ASCII.
   */
  public static Optional<Charset> shownBy(byte[] start) {
    for (Charset charset : WIDE) {
      int width = BYTE_ORDER_MARK.getBytes(charset).length;
      // The UTF-32 decoders drop the mark, and leave an empty text.
      if (start.length >= width
          && new String(start, 0, width, charset).matches("[\\x{FEFF}\\x01-\\x7F]?")) {
        return Optional.of(charset);
      }
    }
    return Optional.of(StandardCharsets.UTF_8)
        .filter(
            charset ->
                new String(start, 0, Math.min(start.length, 3), charset).equals(BYTE_ORDER_MARK));
  }

  /**
   * Returns the encoding of that name. Text that is called Latin-1 is mostly its superset from
   * Windows.
   */
  public static Optional<Charset> named(String name) {
    try {
      Charset charset = Charset.forName(name.strip().replaceFirst("(?i)^latin-", "latin"));
      return Optional.of(
          charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
