package org.quboid.cql;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.cql.Syntax.Name;
import org.quboid.cql.Token.Kind;
import org.quboid.cube.Literal;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/** Reads tokens in turn, and the names and constants that they spell. */
final class Cursor {
  private static final int DEEPEST = 100;
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)");

  private final List<Token> tokens;
  private final Map<String, String> prefixes = new HashMap<>();
  private int at;
  private int depth;

  Cursor(String text) {
    this.tokens = Lexer.tokens(text);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(at + ahead, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    at++;
    return token;
  }

  Token take(Kind kind, String wanted) {
    if (peek().kind() != kind) {
      throw peek().unexpected(wanted);
    }
    return take();
  }

  boolean accept(String text) {
    boolean found = peek().is(text);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw peek().unexpected("'" + symbol + "'");
    }
  }

  /** Reads something that may hold more of its kind. */
  <T> T nested(Supplier<T> reader) {
    if (++depth > DEEPEST) {
      throw QuboidException.unsupported("The program is nested more than " + DEEPEST + " deep.")
          .at(peek().place());
    }
    T result = reader.get();
    depth--;
    return result;
  }

  /** Reads one item or more, with a symbol or keyword between them. */
  <T> List<T> separated(String separator, Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    do {
      items.add(reader.get());
    } while (accept(separator));
    return items;
  }

  void declare(String prefix, String namespace) {
    prefixes.put(prefix, namespace);
  }

  Name name(String wanted) {
    Token token = take();
    return switch (token.kind()) {
      case IRI -> new Name(token, token.inner(), true);
      case BRACKETED -> new Name(token, token.inner().replace("]]", "]"), false);
      case STRING -> new Name(token, unescaped(token), false);
      case WORD, NUMBER -> word(token);
      default -> throw token.unexpected(wanted);
    };
  }

  Number number() {
    return requireNonNull(Numbers.parse(take(Kind.NUMBER, "a number").text()));
  }

  Literal constant() {
    if (peek().kind() == Kind.NUMBER) {
      return Literal.of(number());
    }
    String text = unescaped(take(Kind.STRING, "a number or a text in quotes"));
    String language = peek().kind() == Kind.LANGUAGE ? take().text().substring(1) : "";
    return new Literal(text, language.toLowerCase(Locale.ROOT), null);
  }

  private Name word(Token token) {
    String text = token.text();
    String prefix = text.substring(0, text.indexOf(':') + 1);
    if (prefix.isEmpty()) {
      return new Name(token, text, false);
    }
    String namespace = prefixes.get(prefix);
    if (namespace == null) {
      throw token.error(
          "The prefix "
              + prefix
              + " is not declared."
              + Spelling.suggestion(prefix, prefixes.keySet()));
    }
    return new Name(token, namespace + text.substring(prefix.length()), true);
  }

  private static String unescaped(Token token) {
    return ESCAPE
        .matcher(token.inner())
        .replaceAll(escape -> Matcher.quoteReplacement(character(escape.group(1), token)));
  }

  private static String character(String escape, Token token) {
    if (escape.matches("u.+")) {
      return Character.toString(Integer.parseInt(escape.substring(1), 16));
    }
    return switch (escape) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      case "\"", "'", "\\" -> escape;
      default ->
          throw token.error("There is no escape \\" + escape + ". Write \\\\ for a backslash.");
    };
  }
}
