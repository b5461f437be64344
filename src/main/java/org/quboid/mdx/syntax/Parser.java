package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.parser.MdxParseException;
import org.olap4j.mdx.parser.impl.DefaultMdxParserImpl;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** The layer in front of olap4j's parser. Every error has its place in the user's text. */
public final class Parser {
  private Parser() {}

  public static Select parse(String statement) {
    Refusals.check(statement);
    return select(withoutSemicolons(Lexer.tokens(statement)));
  }

  /** Parses an expression that is no part of the statement's text. Its parts all get one place. */
  public static Node formula(String text, Place place) {
    List<Node> found = expressions(Lexer.formulaTokens(text, place));
    if (found.size() != 1 || found.get(0) instanceof Node.Omitted) {
      throw QuboidException.invalid("Syntax error: one expression is needed.").at(place);
    }
    return found.get(0);
  }

  /** Parses expressions with commas between them. */
  static List<Node> expressions(List<Token> tokens) {
    Token end = tokens.get(tokens.size() - 1);
    List<Token> query = new ArrayList<>();
    Stream.of("SELECT", "FROM", "cube", "WHERE")
        .forEach(word -> query.add(new Token(Token.Kind.WORD, word, tokens.get(0).place())));
    query.add(new Token(Token.Kind.SYMBOL, "{", tokens.get(0).place()));
    query.addAll(tokens.subList(0, tokens.size() - 1));
    query.addAll(List.of(new Token(Token.Kind.SYMBOL, "}", end.place()), end));
    if (tokens.size() > 1 && !Script.endsOperand(tokens.get(tokens.size() - 2))) {
      throw end.invalid(
          "Syntax error at "
              + end.shown()
              + ", after "
              + tokens.get(tokens.size() - 2).shown()
              + ".");
    }
    return ((Node.Application) select(query).slicer().orElseThrow()).arguments();
  }

  static Select select(List<Token> tokens) {
    requireSelect(tokens.get(0));
    refuseWhatTheParserCannotExplain(tokens);
    Script script = new Script(Disguises.apply(tokens));
    SelectNode wrapper;
    try {
      wrapper = new DefaultMdxParserImpl().parseSelect(script.text());
    } catch (RuntimeException failure) {
      throw explain(failure, script);
    }
    return new Trees(script).select((SelectNode) wrapper.getFrom());
  }

  static List<Token> withoutSemicolons(List<Token> tokens) {
    List<Token> kept = new ArrayList<>(tokens);
    while (kept.size() > 1 && kept.get(kept.size() - 2).is(";")) {
      Token end = kept.remove(kept.size() - 1);
      Token semicolon = kept.remove(kept.size() - 1);
      kept.add(new Token(end.kind(), end.text(), semicolon.place()));
    }
    return kept;
  }

  private static void requireSelect(Token first) {
    if (first.kind() == Token.Kind.END) {
      throw first.invalid("The statement is empty.");
    }
    if (first.is("DRILLTHROUGH")) {
      throw first.invalid("DRILLTHROUGH gives rows and no cell set. Run it with executeQuery.");
    }
    if (!first.is("SELECT") && !first.is("WITH")) {
      throw first.invalid(
          "Syntax error at " + first.shown() + ": a query begins with SELECT or WITH.");
    }
  }

  private static void refuseWhatTheParserCannotExplain(List<Token> tokens) {
    for (int index = 1; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (tokens.get(index - 1).is("FROM") && token.text().equalsIgnoreCase("$system")) {
        throw unsupported(token, "Queries of $system are not supported here, only over XMLA.");
      }

      if (token.is(";")) {
        throw token.invalid("Syntax error: text follows this \";\". Send one statement at a time.");
      }
      if (token.is("CALCULATION") && tokens.get(index - 1).is("CELL")) {
        throw unsupported(token, "Cell calculations are not supported. Use a calculated member.");
      }
    }
  }

  private static RuntimeException explain(RuntimeException failure, Script script) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StackOverflowError overflow) {
        throw overflow;
      }
      if (cause instanceof MdxParseException refusal) {
        return explain(refusal.getRegion(), String.valueOf(refusal.getMessage()), script);
      }
    }
    return failure;
  }

  private static QuboidException explain(ParseRegion region, String message, Script script) {
    Token token = script.first(region);
    Token previous = script.before(region);
    if (message.startsWith("Invalid axis")) {
      return token.invalid("The number of an axis is a whole number, counted from 0.");
    }
    String hint =
        token.kind() == Token.Kind.KEYWORD && !token.is("FROM") && !token.is("ON")
            ? " If it is a name, write it in [brackets]."
            : "";
    return token.invalid(
        "Syntax error at " + token.shown() + ", after " + previous.shown() + "." + hint);
  }

  private static QuboidException unsupported(Token token, String reason) {
    return QuboidException.unsupported(reason).at(token.place());
  }
}
