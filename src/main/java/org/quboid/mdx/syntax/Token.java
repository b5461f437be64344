package org.quboid.mdx.syntax;

import java.util.Locale;
import java.util.Set;
import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * A word or sign of a statement.
 *
 * @param text without its brackets or quotes
 */
record Token(Kind kind, String text, Place place) {
  private static final Set<String> RESERVED =
      Set.of(
          "AND",
          "AS",
          "AXIS",
          "CASE",
          "CAST",
          "CELL",
          "CHAPTERS",
          "COLUMNS",
          "ELSE",
          "EMPTY",
          "END",
          "FROM",
          "IN",
          "IS",
          "MATCHES",
          "MEMBER",
          "NON",
          "NOT",
          "NULL",
          "ON",
          "OR",
          "PAGES",
          "ROWS",
          "SECTIONS",
          "SELECT",
          "SET",
          "THEN",
          "WHEN",
          "WHERE",
          "WITH",
          "XOR");

  enum Kind {
    WORD,
    /** A word of the grammar. The lexer calls it a {@link #WORD}, since its neighbours decide. */
    KEYWORD,
    BRACKETED,
    KEY,
    STRING,
    NUMBER,
    SYMBOL,
    /** A name after {@code @}. */
    PARAMETER,
    /** Shown to olap4j's parser as a minus sign. */
    EXISTING,
    /** Shown to it as the brace before an axis. */
    HAVING,
    FROM_NON_VISUAL,
    /** Where a quoted formula, or the statement, ends. */
    END
  }

  /** Whether it is this sign, or this word in any letter case. */
  boolean is(String expected) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD || kind == Kind.KEYWORD)
        && text.equalsIgnoreCase(expected);
  }

  /** Whether it is a word that the grammar may claim. */
  boolean isReserved() {
    return kind == Kind.WORD
        && RESERVED.contains(text.toUpperCase(Locale.ROOT))
        && text.chars().allMatch(letter -> letter < 128);
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and 0 for anything else. */
  int nesting() {
    return is("(") || is("{") || kind == Kind.HAVING ? 1 : is(")") || is("}") ? -1 : 0;
  }

  /** Returns it as a message shows it. */
  String shown() {
    return switch (kind) {
      case BRACKETED -> Named.quote(text);
      case KEY -> "&" + Named.quote(text);
      case PARAMETER -> "@" + text;
      case WORD, KEYWORD, NUMBER, SYMBOL, STRING, EXISTING, HAVING, FROM_NON_VISUAL ->
          "\"" + text + "\"";
      case END -> "the end of the " + text;
    };
  }

  QuboidException invalid(String reason) {
    return QuboidException.invalid(reason).at(place);
  }
}
