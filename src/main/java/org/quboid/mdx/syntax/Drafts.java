package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/** Parses for tools, which may hold a query that is unfinished, or one expression alone. */
public final class Drafts {
  private static final List<String> AXES =
      List.of("COLUMNS", "ROWS", "PAGES", "CHAPTERS", "SECTIONS");

  /**
   * A query whose axes may have gaps or repeat.
   *
   * @param select has the axes in the order in which they are written
   * @param axisNumbers one for each of those
   */
  public record Draft(Select select, List<Integer> axisNumbers) {}

  private Drafts() {}

  /** Whether a statement begins as a query does. */
  public static boolean isQuery(String statement) {
    return Lexer.beginsWith(statement, "SELECT") || Lexer.beginsWith(statement, "WITH");
  }

  public static boolean isRefresh(String statement) {
    return Refresh.begins(statement);
  }

  /** Whether a statement begins as a drill-through does. It throws for no text. */
  public static boolean isDrillThrough(String statement) {
    try {
      return DrillThrough.begins(statement);
    } catch (QuboidException openComment) {
      // Whoever parses the statement reports that.
      return false;
    }
  }

  public static Draft select(String statement) {
    Refusals.check(statement);
    List<Token> tokens = Parser.withoutSemicolons(Lexer.tokens(statement));
    List<Integer> numbers = new ArrayList<>();
    int depth = 0;
    for (int index = 1; index < tokens.size() - 1; index++) {
      Token token = tokens.get(index);
      depth += token.kind() == Token.Kind.END ? -1 : token.nesting();
      if (depth == 0 && token.is("ON") && !tokens.get(index - 1).is(".")) {
        boolean inBrackets = tokens.get(index + 1).is("AXIS") && tokens.get(index + 2).is("(");
        int at = index + (inBrackets ? 3 : 1);
        Token axis = tokens.get(at);
        tokens.set(
            at, new Token(Token.Kind.NUMBER, Integer.toString(numbers.size()), axis.place()));
        numbers.add(number(axis));
      }
    }
    return new Draft(Parser.select(tokens), numbers);
  }

  public static Node expression(String text) {
    List<Node> found = Parser.expressions(Lexer.tokens(text));
    if (found.size() != 1 || found.get(0) instanceof Node.Omitted) {
      throw QuboidException.invalid("Syntax error: one expression is needed.")
          .at(found.isEmpty() ? Place.inQuery(1, 1) : found.get(found.size() - 1).place());
    }
    return found.get(0);
  }

  private static int number(Token axis) {
    if (axis.kind() == Token.Kind.NUMBER && axis.text().matches("[0-9]{1,9}")) {
      return Integer.parseInt(axis.text());
    }
    return IntStream.range(0, AXES.size())
        .filter(number -> axis.is(AXES.get(number)))
        .findFirst()
        .orElseThrow(
            () ->
                axis.invalid(
                    "Syntax error at "
                        + axis.shown()
                        + ": an axis is COLUMNS, ROWS or a whole number."));
  }
}
