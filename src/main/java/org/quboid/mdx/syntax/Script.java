package org.quboid.mdx.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.olap4j.mdx.ParseRegion;
import org.quboid.cube.Numbers;

/**
 * A statement as olap4j's parser gets it: one token a line, so that a line number leads back to the
 * token. Names and texts are replaced by stand-ins, because that parser refuses some letters.
 *
 * <p>The whole is written as a subselect, because the parser ignores what follows a statement.
 */
final class Script {

  private static final int FIRST_LINE = 2;

  private final List<Token> tokens = new ArrayList<>();

  Script(List<Token> written) {
    int index = 0;
    while (index < written.size()) {
      Token token = written.get(index++);
      Token next = written.get(Math.min(index, written.size() - 1));
      if (token.is("(") && next.is(")") && back(2).filter(earlier -> earlier.is(".")).isPresent()) {
        // The parser fails on a method without arguments, which is a property by another spelling.
        index++;
      } else if (token.kind() == Token.Kind.WORD && isKeyword(token, next)) {
        tokens.add(new Token(Token.Kind.KEYWORD, token.text(), token.place()));
      } else {
        if (isGlued(token)) {
          tokens.add(new Token(Token.Kind.SYMBOL, ".", token.place()));
        }
        tokens.add(token);
      }
    }
    requireKeysInNames();
  }

  /** The parser breaks on a key that is used as a function or as a property of one. */
  private void requireKeysInNames() {
    boolean inName = false;
    for (int index = 1; index < tokens.size(); index++) {
      Token previous = tokens.get(index - 1);
      Token token = tokens.get(index);
      if (token.is("(") && previous.kind() == Token.Kind.KEY) {
        throw token.invalid("Syntax error: a key takes no arguments.");
      }
      if (!token.is(".")) {
        boolean isSegment =
            token.kind() == Token.Kind.WORD
                || token.kind() == Token.Kind.BRACKETED
                || token.kind() == Token.Kind.KEY;
        inName = isSegment && (inName || !previous.is("."));
      }
      if (token.kind() == Token.Kind.KEY && !inName) {
        throw token.invalid("Syntax error: a key can only follow a name.");
      }
    }
  }

  String text() {
    StringBuilder text = new StringBuilder("SELECT FROM (\n");
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      text.append(
          switch (token.kind()) {
            case WORD, BRACKETED -> "t" + index;
            case KEY -> "&t" + index;
            case STRING, PARAMETER -> "\"\"";
            case EXISTING -> "-";
            case HAVING -> "{";
            case NUMBER ->
                token.text().length() < 10 && Numbers.parse(token.text()) instanceof BigDecimal
                    ? token.text()
                    : "0.5";
            case KEYWORD, SYMBOL, FROM_NON_VISUAL -> token.is("^") ? "*" : token.text();
            case END -> ")";
          });
      text.append('\n');
    }
    return text.toString();
  }

  /** Returns the token for which a name in the parser's tree stands. */
  Token named(String standIn) {
    return tokens.get(Integer.parseInt(standIn.substring(1)));
  }

  /** Whether NON VISUAL stands before a subselect, counted from 0 at the outermost. */
  boolean isNonVisual(int subselect) {
    return tokens.stream()
            .filter(
                token ->
                    token.kind() == Token.Kind.FROM_NON_VISUAL
                        || (token.kind() == Token.Kind.KEYWORD && token.is("FROM")))
            .toList()
            .get(subselect)
            .kind()
        == Token.Kind.FROM_NON_VISUAL;
  }

  Token first(ParseRegion region) {
    return onLine(region.getStartLine());
  }

  Token before(ParseRegion region) {
    return onLine(region.getStartLine() - 1);
  }

  private Token onLine(int line) {
    return tokens.get(Math.max(0, Math.min(line - FIRST_LINE, tokens.size() - 1)));
  }

  private boolean isKeyword(Token word, Token next) {
    Optional<Token> previous = back(1);
    if (previous.filter(token -> token.is(".")).isPresent()) {
      return false;
    }
    if (word.is("DIMENSION")) {
      return next.is("PROPERTIES") && previous.filter(Script::endsOperand).isPresent();
    }
    if (word.is("PROPERTIES")) {
      return previous
          .filter(token -> endsOperand(token) || token.is("DIMENSION") || token.is("CELL"))
          .isPresent();
    }
    return word.isReserved();
  }

  static boolean endsOperand(Token token) {
    return switch (token.kind()) {
      case KEYWORD -> token.is("END") || token.is("NULL");
      case SYMBOL -> token.is(")") || token.is("}");
      case WORD, BRACKETED, KEY, STRING, NUMBER, PARAMETER, END -> true;
      case EXISTING, HAVING, FROM_NON_VISUAL -> false;
    };
  }

  /** Excel writes a property straight after its level, as in {@code [City]KEY0}. */
  private boolean isGlued(Token token) {
    return token.kind() == Token.Kind.WORD
        && back(1)
            .filter(
                name ->
                    name.kind() == Token.Kind.BRACKETED
                        && name.place().line() == token.place().line())
            .filter(
                name ->
                    name.place().column() + name.shown().codePoints().count()
                        == token.place().column())
            .isPresent();
  }

  private Optional<Token> back(int steps) {
    return tokens.size() < steps
        ? Optional.empty()
        : Optional.of(tokens.get(tokens.size() - steps));
  }
}
