package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The statement that asks for the observations behind a cell.
 *
 * @param maxRows 0 if there is no limit
 * @param firstRow how many rows FIRSTROWSET skips
 * @param returned what follows RETURN
 */
public record DrillThrough(int maxRows, int firstRow, Select select, List<Node> returned) {

  /** Whether a statement is of this kind, well-formed or not. */
  public static boolean begins(String statement) {
    return Lexer.beginsWith(statement, "DRILLTHROUGH");
  }

  /** Parses a statement that {@link #begins} so. */
  public static DrillThrough parse(String statement) {
    List<Token> tokens = Parser.withoutSemicolons(Lexer.tokens(statement));
    Map<String, Integer> options = new HashMap<>();
    int start = 1;
    while (tokens.get(start).is("MAXROWS") || tokens.get(start).is("FIRSTROWSET")) {
      options.put(tokens.get(start).text().toUpperCase(Locale.ROOT), count(tokens.get(start + 1)));
      start += 2;
    }
    int end = returnAt(tokens);
    List<Token> select = new ArrayList<>(tokens.subList(start, end));
    select.add(new Token(Token.Kind.END, "SELECT", tokens.get(end).place()));
    return new DrillThrough(
        options.getOrDefault("MAXROWS", 0),
        options.getOrDefault("FIRSTROWSET", 0),
        Parser.select(select),
        end == tokens.size() - 1
            ? List.of()
            : Parser.expressions(tokens.subList(end + 1, tokens.size())));
  }

  private static int returnAt(List<Token> tokens) {
    int index = tokens.size() - 1;
    while (index > 1
        && !(tokens.get(index).is("RETURN")
            && !tokens.get(index - 1).is(".")
            && !tokens.get(index - 1).is("FROM"))) {
      index--;
    }
    return index > 1 ? index : tokens.size() - 1;
  }

  private static int count(Token token) {
    if (token.kind() != Token.Kind.NUMBER || !token.text().matches("[0-9]+")) {
      throw token.invalid(
          "Syntax error at " + token.shown() + ": a whole number of rows is needed here.");
    }
    return (int) Double.parseDouble(token.text());
  }
}
