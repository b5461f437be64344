package org.quboid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** Streams UTF-8, or UTF-16 behind its mark, and says where a byte is neither. */
final class StrictReader extends Reader {
  private final BOMInputStream source;
  private final Path path;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer characters = CharBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private long line = 1;
  private long column = 1;

  StrictReader(InputStream input, Path path) throws IOException {
    this.source =
        BOMInputStream.builder()
            .setInputStream(input)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    this.path = path;
    this.decoder =
        (source.hasBOM() ? Charset.forName(source.getBOMCharsetName()) : UTF_8).newDecoder();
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
    for (int index = 0; index < characters.limit(); index++) {
      if (characters.get(index) == '\n') {
        line++;
        column = 0;
      }
      column++;
    }
    if (result.isError()) {
      throw QuboidException.invalid(
              String.format(
                  Locale.ROOT,
                  "The byte 0x%02X is not %s here. Save the file as UTF-8.",
                  bytes.get(),
                  decoder.charset()))
          .at(new Place(path.toString(), line, column));
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
