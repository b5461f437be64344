package org.quboid.mdx.syntax;

import java.util.List;
import java.util.Optional;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.QuboidException;

/** The statement {@code REFRESH CUBE}, with the name of a cube or without. */
public record Refresh(Optional<Node.Name> cube) {
  /** Whether a statement is of this kind, well-formed or not. */
  public static boolean begins(String statement) {
    return Lexer.beginsWith(statement, "REFRESH");
  }

  /** Returns nothing for any other kind of statement. */
  public static Optional<Refresh> parse(String statement) {
    if (!begins(statement)) {
      return Optional.empty();
    }
    List<Token> tokens = Parser.withoutSemicolons(Lexer.tokens(statement));
    if (!tokens.get(1).is("CUBE")) {
      throw misplaced(tokens.get(1));
    }
    Token name = tokens.get(2);
    boolean named = name.kind() == Token.Kind.WORD || name.kind() == Token.Kind.BRACKETED;
    Token end = tokens.get(named ? 3 : 2);
    if (end.kind() != Token.Kind.END) {
      throw misplaced(end);
    }
    return Optional.of(
        new Refresh(
            named
                ? Optional.of(
                    new Node.Name(
                        List.of(new NameSegment(null, name.text(), Quoting.QUOTED)), name.place()))
                : Optional.empty()));
  }

  private static QuboidException misplaced(Token token) {
    return token.invalid("Syntax error at " + token.shown() + ": write REFRESH CUBE [name].");
  }
}
