package org.quboid.cql;

import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * A piece of a program.
 *
 * @param text as written, with its quotes or brackets
 */
record Token(Kind kind, String text, Place place) {
  enum Kind {
    IRI,
    VARIABLE,
    NUMBER,
    WORD,
    BRACKETED,
    STRING,
    LANGUAGE,
    SYMBOL,
    BROKEN,
    END
  }

  /** Whether it is this symbol, or this keyword in any letter case. */
  boolean is(String wanted) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(wanted);
  }

  /** Returns what stands between its first and last character. */
  String inner() {
    return text.substring(1, text.length() - 1);
  }

  QuboidException error(String reason) {
    return QuboidException.invalid(reason).at(place);
  }

  QuboidException unexpected(String wanted) {
    String found =
        switch (kind) {
          case END -> "the program ends here";
          case BROKEN -> "found " + text + ("\"'[".contains(text) ? ", which is never closed" : "");
          default -> "found " + text;
        };
    return error("Expected " + wanted + ", but " + found + ".");
  }
}
