package org.quboid.mdx.syntax;

import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * A word or sign of a statement.
 *
 * @param text without its brackets or quotes
 */
record Token(Kind kind, String text, Place place) {
  enum Kind {
    WORD,
    /** A word of the grammar. The lexer calls it a {@link #WORD}, since its neighbours decide. */
    KEYWORD,
    BRACKETED,
    KEY,
    STRING,
    NUMBER,
    SYMBOL,
    /** Where a quoted formula, or the statement, ends. */
    END
  }

  /** Whether it is this sign, or this word in any letter case. */
  boolean is(String expected) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD || kind == Kind.KEYWORD)
        && text.equalsIgnoreCase(expected);
  }

  /** Returns it as a message shows it. */
  String shown() {
    return switch (kind) {
      case BRACKETED -> Named.quote(text);
      case KEY -> "&" + Named.quote(text);
      case WORD, KEYWORD, NUMBER, SYMBOL, STRING -> "\"" + text + "\"";
      case END -> "the end of the " + text;
    };
  }

  QuboidException invalid(String reason) {
    return QuboidException.invalid(reason).at(place);
  }
}
