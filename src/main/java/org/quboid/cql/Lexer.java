package org.quboid.cql;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.cql.Token.Kind;
import org.quboid.cube.Numbers;
import org.quboid.cube.Place;

/** Cuts a program into tokens. What is no token becomes a broken one, for the parser to report. */
final class Lexer {
  private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_%]";
  private static final String PART = "[\\p{L}\\p{M}\\p{N}_%.-]";
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\uFEFF]++|#[^\\r\\n]*+");

  /** They are tried in the order of the kinds. */
  private static final Map<Kind, Pattern> PATTERNS =
      new EnumMap<>(
          Map.of(
              Kind.IRI, Pattern.compile("<[A-Za-z][A-Za-z0-9+.-]*+:[^\\s<>\"]*+>"),
              Kind.VARIABLE, Pattern.compile("\\$" + LETTER + "++"),
              Kind.NUMBER,
                  Pattern.compile(
                      "(?>"
                          + Numbers.DECIMAL_SYNTAX
                          + "("
                          + Numbers.EXPONENT_SYNTAX
                          + ")?)(?!"
                          + PART
                          + ")"),
              Kind.WORD,
                  Pattern.compile(
                      "(" + LETTER + PART + "*+)?:(?!=)" + PART + "*+|" + LETTER + PART + "*+"),
              Kind.BRACKETED, Pattern.compile("\\[(?:[^]]++|]])*+]"),
              Kind.STRING,
                  Pattern.compile(
                      "(?s)\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'"),
              Kind.LANGUAGE, Pattern.compile("@[A-Za-z][A-Za-z0-9-]*+"),
              Kind.SYMBOL, Pattern.compile(":=|<=|>=|!=|<>|[(),;|=<>]"),
              Kind.BROKEN, Pattern.compile("(?s).")));

  private final String text;
  private int at;
  private int line = 1;
  private int column = 1;

  private Lexer(String text) {
    this.text = text;
  }

  /** Returns the tokens, the last of which is the end. */
  static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).kind() != Kind.END);
    return tokens;
  }

  private Token next() {
    Matcher matcher = SPACE.matcher(text);
    while (matcher.region(at, text.length()).lookingAt()) {
      advanceTo(matcher.end());
    }
    Place place = Place.inQuery(line, column);
    for (Map.Entry<Kind, Pattern> entry : PATTERNS.entrySet()) {
      if (matcher.usePattern(entry.getValue()).region(at, text.length()).lookingAt()) {
        advanceTo(matcher.end());
        return new Token(entry.getKey(), matcher.group(), place);
      }
    }
    return new Token(Kind.END, "", place);
  }

  private void advanceTo(int end) {
    for (; at < end; at++) {
      char character = text.charAt(at);
      if (character == '\n' || (character == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
        column = 1;
      } else if (!Character.isHighSurrogate(character) && character != '\uFEFF') {
        column++;
      }
    }
  }
}
