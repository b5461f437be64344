package org.quboid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** One of the 13 queries. Each is written in CQL, MDX and SQL, with its columns in one order. */
public record SsbQuery(String name) {
  public static final List<SsbQuery> ALL =
      Stream.of("1.1 1.2 1.3 2.1 2.2 2.3 3.1 3.2 3.3 3.4 4.1 4.2 4.3".split(" ", -1))
          .map(SsbQuery::new)
          .toList();

  String text(String extension) {
    return resource(name + "." + extension);
  }

  static String resource(String name) {
    try (InputStream file = requireNonNull(SsbQuery.class.getResourceAsStream(name))) {
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
