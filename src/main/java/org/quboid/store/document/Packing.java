package org.quboid.store.document;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * Ways to pack a file, told by its first bytes, since browsers unpack files and keep their names.
 */
enum Packing {
  GZIP("\\x1F\\x8B"),
  BZIP2("BZh[1-9]"),
  ZIP("PK(\\x03\\x04|\\x05\\x06)"),
  XZ("\\xFD7zXZ"),
  ZSTANDARD("\\x28\\xB5\\x2F\\xFD"),
  SEVEN_ZIP("7z\\xBC\\xAF"),
  RAR("Rar!\\x1A"),
  TAR("(?s).{257}ustar[\\x00 ][0 ]");

  static final int SIGNATURE_BYTES = 264;
  private static final int MOST_LAYERS = 3;

  private final String signature;

  Packing(String signature) {
    this.signature = signature;
  }

  static Optional<Packing> of(byte[] start) {
    String text =
        new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    return Stream.of(values())
        .filter(packing -> Pattern.compile(packing.signature).matcher(text).lookingAt())
        .findFirst();
  }

  static boolean isZip(byte[] start) {
    return of(start).equals(Optional.of(ZIP));
  }

  /** Undoes gzip and bzip2, also one over the other: a server may compress a compressed file. */
  static InputStream unpacked(BufferedInputStream stored) throws IOException {
    BufferedInputStream content = stored;
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      content.mark(SIGNATURE_BYTES);
      Packing packing = of(content.readNBytes(SIGNATURE_BYTES)).orElse(null);
      content.reset();
      if (packing != GZIP && packing != BZIP2) {
        break;
      }
      content =
          new BufferedInputStream(
              packing == GZIP
                  ? new GZIPInputStream(content, 1 << 16)
                  : new BZip2CompressorInputStream(content, true));
    }
    return content;
  }

  @Override
  public String toString() {
    return this == SEVEN_ZIP ? "7z" : name().toLowerCase(Locale.ROOT);
  }
}
