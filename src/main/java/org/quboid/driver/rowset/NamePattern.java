package org.quboid.driver.rowset;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of JDBC's name patterns: {@code %} is any text, and {@code _} any one character. */
public final class NamePattern {
  /** Makes the next character stand for itself. */
  public static final char ESCAPE = '\\';

  private static final int ANY_TEXT = -1;
  private static final int ANY_CHARACTER = -2;

  private final int[] symbols;

  private NamePattern(int[] symbols) {
    this.symbols = symbols;
  }

  /** Null matches every name. */
  public static NamePattern of(@Nullable String pattern) {
    int[] written = Objects.requireNonNullElse(pattern, "%").codePoints().toArray();
    IntStream.Builder symbols = IntStream.builder();
    int index = 0;
    while (index < written.length) {
      int next = written[index++];
      if (next == ESCAPE && index < written.length) {
        symbols.add(written[index++]);
      } else {
        symbols.add(next == '%' ? ANY_TEXT : next == '_' ? ANY_CHARACTER : next);
      }
    }
    return new NamePattern(symbols.build().toArray());
  }

  /** Only ever goes back to the last {@code %}, where a regular expression could take ages. */
  boolean matches(String name) {
    int[] text = name.codePoints().toArray();
    int symbol = 0;
    int read = 0;
    int afterWildcard = -1;
    int retry = 0;
    while (read < text.length) {
      if (symbol < symbols.length && symbols[symbol] == ANY_TEXT) {
        afterWildcard = ++symbol;
        retry = read;
      } else if (symbol < symbols.length
          && (symbols[symbol] == ANY_CHARACTER || symbols[symbol] == text[read])) {
        symbol++;
        read++;
      } else if (afterWildcard >= 0) {
        symbol = afterWildcard;
        read = ++retry;
      } else {
        return false;
      }
    }
    return Arrays.stream(symbols, symbol, symbols.length).allMatch(rest -> rest == ANY_TEXT);
  }
}
