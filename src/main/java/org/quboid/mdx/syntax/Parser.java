package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.parser.MdxParseException;
import org.olap4j.mdx.parser.impl.DefaultMdxParserImpl;
import org.quboid.cube.QuboidException;

/** The layer in front of olap4j's parser. Every error has its place in the user's text. */
public final class Parser {
  private static final Set<String> OTHER_STATEMENTS =
      Set.of(
          "ALTER",
          "BEGIN",
          "CALL",
          "CLEAR",
          "COMMIT",
          "CREATE",
          "DEFINE",
          "DRILLTHROUGH",
          "DROP",
          "EVALUATE",
          "EXPLAIN",
          "ROLLBACK",
          "UPDATE");

  private Parser() {}

  public static Select parse(String statement) {
    List<Token> tokens = withoutSemicolons(Lexer.tokens(statement));
    requireSelect(tokens.get(0));
    refuseWhatTheParserCannotExplain(tokens);
    Script script = new Script(tokens);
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
    if (OTHER_STATEMENTS.stream().anyMatch(first::is)) {
      throw unsupported(
          first, first.text().toUpperCase(Locale.ROOT) + " statements are not supported.");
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
        throw unsupported(token, "Queries of $system are not supported yet.");
      }

      if (token.is(";")) {
        throw token.invalid("Syntax error: text follows this \";\". Send one statement at a time.");
      }
      if (token.is("@")) {
        throw unsupported(token, "Parameters are not supported yet.");
      }
      if (token.is("^")) {
        throw unsupported(token, "The operator ^ is not supported yet.");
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
    if (token.is("HAVING")) {
      return unsupported(token, "HAVING is not supported yet.");
    }
    if (previous.is("EXISTING")) {
      return unsupported(previous, "EXISTING is not supported yet.");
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
