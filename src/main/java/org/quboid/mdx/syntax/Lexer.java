package org.quboid.mdx.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** Splits a text into tokens. It drops comments, opens quoted formulas and pairs brackets. */
final class Lexer {
  private static final int DEEPEST = 200;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_$]+");
  private static final Pattern NUMBER =
      Pattern.compile(Numbers.DECIMAL_SYNTAX + "(" + Numbers.EXPONENT_SYNTAX + ")?");
  private static final Pattern SYMBOL = Pattern.compile("<=|>=|<>|\\|\\||[-+*/<>=(){},.:;!^@]");
  private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\uFEFF]+|(--|//)[^\\r\\n]*");

  private final Source source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Token> open = new ArrayDeque<>();
  private int at;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  /** Returns the tokens, the last of them {@link Token.Kind#END}. */
  static List<Token> tokens(String statement) {
    return new Lexer(Source.of(statement)).scan("statement");
  }

  static List<Token> formulaTokens(String formula, Place place) {
    return new Lexer(Source.of(formula).standingAt(place)).scan("formula");
  }

  /** Looks no further than the first word, so the rest may be in another language. */
  static boolean beginsWith(String statement, String word) {
    return firstWord(statement).filter(first -> first.is(word)).isPresent();
  }

  static Optional<Token> firstWord(String statement) {
    Lexer lexer = new Lexer(Source.of(statement));
    boolean blank = true;
    while (blank) {
      blank = lexer.skipBlank();
    }
    Place place = lexer.source.place(lexer.at);
    return Optional.ofNullable(lexer.take(WORD))
        .map(word -> new Token(Token.Kind.WORD, word, place));
  }

  private List<Token> scan(String whole) {
    int end = 0;
    while (at < text.length()) {
      if (!skipBlank()) {
        readToken();
        end = at;
      }
    }
    if (!open.isEmpty()) {
      throw open.peek().invalid("Syntax error: this " + open.peek().shown() + " is never closed.");
    }
    tokens.add(new Token(Token.Kind.END, whole, source.place(end)));
    return tokens;
  }

  private boolean skipBlank() {
    if (!text.startsWith("/*", at)) {
      return take(BLANK) != null;
    }
    int end = text.indexOf("*/", at + 2);
    if (end < 0) {
      throw error(at, "this comment is never closed");
    }
    at = end + 2;
    return true;
  }

  private void readToken() {
    Place place = source.place(at);
    char first = text.charAt(at);
    if (first == '[') {
      tokens.add(new Token(Token.Kind.BRACKETED, quoted(']').text(), place));
    } else if (first == '&') {
      at++;
      String key = text.startsWith("[", at) ? quoted(']').text() : take(WORD);
      if (key == null) {
        throw error(at - 1, "a key such as &[2024] must follow \"&\"");
      }
      tokens.add(new Token(Token.Kind.KEY, key, place));
    } else if (first == '\'' && !tokens.isEmpty() && tokens.get(tokens.size() - 1).is("AS")) {
      tokens.add(new Token(Token.Kind.SYMBOL, "(", place));
      tokens.addAll(new Lexer(quoted(first)).scan("formula"));
    } else if (first == '\'' || first == '"') {
      tokens.add(new Token(Token.Kind.STRING, quoted(first).text(), place));
    } else {
      tokens.add(plain(place));
    }
  }

  private Token plain(Place place) {
    char first = text.charAt(at);
    String number = first == '+' || first == '-' ? null : take(NUMBER);
    if (number != null) {
      return new Token(Token.Kind.NUMBER, number, place);
    }
    String word = take(WORD);
    if (word != null) {
      return new Token(Token.Kind.WORD, word, place);
    }
    String sign = take(SYMBOL);
    if (sign == null) {
      throw error(
          at,
          "the character \"" + Character.toString(text.codePointAt(at)) + "\" has no meaning here");
    }
    Token symbol = new Token(Token.Kind.SYMBOL, sign, place);
    pair(symbol);
    return symbol;
  }

  private void pair(Token symbol) {
    if (symbol.is("(") || symbol.is("{")) {
      open.push(symbol);
      if (open.size() > DEEPEST) {
        throw QuboidException.unsupported("Brackets are nested more than " + DEEPEST + " deep.")
            .at(symbol.place());
      }
    } else if (symbol.is(")") || symbol.is("}")) {
      Token opening = open.poll();
      if (opening == null) {
        throw symbol.invalid("Syntax error: this " + symbol.shown() + " closes nothing.");
      }
      if (opening.is("(") != symbol.is(")")) {
        throw symbol.invalid(
            "Syntax error: this "
                + symbol.shown()
                + " does not match the "
                + opening.shown()
                + " at "
                + opening.place()
                + ".");
      }
    }
  }

  private Source quoted(char closing) {
    int opening = at;
    int end = text.indexOf(closing, opening + 1);
    while (end >= 0 && end + 1 < text.length() && text.charAt(end + 1) == closing) {
      end = text.indexOf(closing, end + 2);
    }
    if (end < 0) {
      throw error(
          opening, "this " + (closing == ']' ? "name" : "text") + " has no closing " + closing);
    }
    at = end + 1;
    return source.between(opening, end);
  }

  private @Nullable String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private QuboidException error(int offset, String reason) {
    return QuboidException.invalid("Syntax error: " + reason + ".").at(source.place(offset));
  }
}
