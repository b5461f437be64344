package org.quboid.mdx.syntax;

import org.jspecify.annotations.Nullable;
import org.quboid.cube.Place;

/** A text, with the place in the user's statement of each of its characters. */
final class Source {
  private final String text;
  private final int[] lines;
  private final int[] columns;
  private final @Nullable Place origin;

  private Source(String text, int[] lines, int[] columns, @Nullable Place origin) {
    this.origin = origin;
    this.text = text;
    this.lines = lines;
    this.columns = columns;
  }

  static Source of(String text) {
    int[] lines = new int[text.length() + 1];
    int[] columns = new int[text.length() + 1];
    lines[0] = 1;
    columns[0] = 1;
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      boolean endsLine = character == '\n' || (character == '\r' && !text.startsWith("\n", at + 1));
      lines[at + 1] = lines[at] + (endsLine ? 1 : 0);
      columns[at + 1] = endsLine ? 1 : columns[at] + (Character.isHighSurrogate(character) ? 0 : 1);
    }
    return new Source(text, lines, columns, null);
  }

  /** Returns the same text as one that stands somewhere else, where all its errors are shown. */
  Source standingAt(Place place) {
    return new Source(text, lines, columns, place);
  }

  String text() {
    return text;
  }

  Place place(int offset) {
    return origin != null ? origin : Place.inQuery(lines[offset], columns[offset]);
  }

  /** Returns what stands between two quotes, with each doubled closing quote made single. */
  Source between(int opening, int closing) {
    StringBuilder inner = new StringBuilder();
    int[] innerLines = new int[closing - opening];
    int[] innerColumns = new int[closing - opening];
    int at = opening + 1;
    while (true) {
      innerLines[inner.length()] = lines[at];
      innerColumns[inner.length()] = columns[at];
      if (at == closing) {
        return new Source(inner.toString(), innerLines, innerColumns, origin);
      }
      inner.append(text.charAt(at));
      at += text.charAt(at) == text.charAt(closing) ? 2 : 1;
    }
  }
}
