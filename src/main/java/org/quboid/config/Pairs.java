package org.quboid.config;

import java.util.ArrayList;
import java.util.List;
import org.quboid.cube.QuboidException;

/**
 * The syntax of a connect string, as in OLE DB: {@code key=value;key='quoted ''value'''}. An error
 * never shows a value, which may be a secret.
 */
final class Pairs {
  record Pair(String key, String value) {}

  private final String text;
  private int at;

  private Pairs(String text) {
    this.text = text;
  }

  static List<Pair> parse(String text) {
    return new Pairs(text).pairs();
  }

  static String write(Pair pair) {
    String value = pair.value();
    boolean plain =
        value.equals(value.strip()) && value.chars().noneMatch(c -> c == ';' || isQuote(c));
    return pair.key() + "=" + (plain ? value : "'" + value.replace("'", "''") + "'");
  }

  private List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    while (skipSpace()) {
      if (text.charAt(at) == ';') {
        at++;
      } else {
        String key = key();
        pairs.add(new Pair(key, skipSpace() && isQuote(text.charAt(at)) ? quoted(key) : upTo(";")));
      }
    }
    return pairs;
  }

  private String key() {
    int start = at;
    String key = upTo("=;");
    if (key.isEmpty() || at == text.length() || text.charAt(at) != '=') {
      throw QuboidException.invalid(
          "The connect string needs key=value at character "
              + (start + 1)
              + ", such as Source=data/. A value that holds a semicolon goes in quotes.");
    }
    at++;
    return key;
  }

  private String quoted(String key) {
    char quote = text.charAt(at);
    StringBuilder value = new StringBuilder();
    while (true) {
      int end = text.indexOf(quote, at + 1);
      if (end < 0) {
        throw QuboidException.invalid(
            "The value of " + key + " in the connect string has no closing quote.");
      }
      value.append(text, at + 1, end);
      at = end + 1;
      if (at == text.length() || text.charAt(at) != quote) {
        break;
      }
      value.append(quote);
    }
    if (!upTo(";").isEmpty()) {
      throw QuboidException.invalid(
          "The value of "
              + key
              + " in the connect string goes on after its closing quote. A quote inside quotes is written twice.");
    }
    return value.toString();
  }

  private String upTo(String stops) {
    int start = at;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at).strip();
  }

  /** Returns whether any text is left. */
  private boolean skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private static boolean isQuote(int character) {
    return character == '\'' || character == '"';
  }
}
