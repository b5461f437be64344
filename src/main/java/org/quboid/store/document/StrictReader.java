package org.quboid.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * Streams text with {@code \n} for every line end, and says where a byte does not fit the encoding.
 * A byte-order mark is dropped at the start of any line, where joining files leaves one.
 */
final class StrictReader extends Reader {
  private final InputStream source;
  private final String name;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer characters = CharBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private char previous;
  private long line = 1;
  private long column = 1;

  StrictReader(InputStream source, Charset encoding, String name) {
    this.source = source;
    this.name = name;
    this.decoder = encoding.newDecoder();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!characters.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, characters.remaining());
    characters.get(target, offset, count);
    return count;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    CoderResult result = decoder.decode(bytes, characters.clear(), ended);
    characters.flip();
    tidy();
    if (result.isError()) {
      String cause =
          decoder.charset().equals(UTF_8)
              ? "is probably in a legacy encoding such as Windows-1252"
              : "is damaged or in another encoding";
      throw QuboidException.invalid(
              String.format(
                  Locale.ROOT,
                  "The byte 0x%02X is not %s here, so the file %s. Save it as UTF-8, or name its \"encoding\" in a configuration file.",
                  bytes.get(),
                  decoder.charset(),
                  cause))
          .at(new Place(name, line, column));
    }
  }

  private void tidy() {
    char[] text = characters.array();
    int kept = 0;
    for (int index = 0; index < characters.limit(); index++) {
      char next = text[index];
      if (next == '\r' || (next == '\n' && previous != '\r')) {
        text[kept++] = '\n';
        line++;
        column = 1;
      } else if (next != '\n' && (next != '\uFEFF' || column > 1)) {
        text[kept++] = next;
        column++;
      }
      previous = next;
    }
    characters.limit(kept);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
