package org.quboid.mdx.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Rewrites what olap4j's parser lacks as something that it has. Each new token keeps the text of
 * the old, by which {@link Trees} knows it again.
 */
final class Disguises {
  private final List<Token> written;
  private final List<Token> tokens = new ArrayList<>();

  /** For each HAVING whose condition is being read, the depth of brackets at which it stands. */
  private final Deque<Integer> conditions = new ArrayDeque<>();

  private int depth;
  private int at;

  private Disguises(List<Token> written) {
    this.written = written;
  }

  static List<Token> apply(List<Token> written) {
    Disguises disguises = new Disguises(written);
    while (disguises.at < written.size()) {
      disguises.step();
    }
    return disguises.tokens;
  }

  private void step() {
    Token token = written.get(at++);
    Token next = written.get(Math.min(at, written.size() - 1));
    boolean free = at < 2 || !written.get(at - 2).is(".");
    if (free && endsCondition(token)) {
      conditions.pop();
      tokens.add(new Token(Token.Kind.SYMBOL, "}", token.place()));
    }
    depth += token.nesting();
    if (token.is("@")) {
      if (next.kind() != Token.Kind.WORD && next.kind() != Token.Kind.BRACKETED) {
        throw token.invalid("Syntax error: the name of a parameter must follow \"@\".");
      }
      tokens.add(new Token(Token.Kind.PARAMETER, next.text(), token.place()));
      at++;
    } else if (free && isAxisFunction(token)) {
      tokens.add(
          new Token(
              Token.Kind.BRACKETED, Select.nameOfAxis(written.get(at + 1).text()), token.place()));
      at += 3;
    } else if (free && token.is("EXISTING") && beginsOperand(next)) {
      tokens.add(new Token(Token.Kind.EXISTING, token.text(), token.place()));
    } else if (free
        && token.is("HAVING")
        && !tokens.isEmpty()
        && Script.endsOperand(tokens.get(tokens.size() - 1))
        && !tokens.get(tokens.size() - 1).isReserved()) {
      // "set HAVING condition" becomes "{set, condition}".
      tokens.add(startOfAxis(), new Token(Token.Kind.HAVING, token.text(), token.place()));
      tokens.add(new Token(Token.Kind.SYMBOL, ",", token.place()));
      conditions.push(depth);
    } else if (!isIdleModifier(token, next)) {
      tokens.add(token);
      if (free && token.is("FROM")) {
        afterFrom(token, next);
      }
    }
  }

  /** Anywhere but after ON, {@code Axis(1)} is the name of that axis's set. */
  private boolean isAxisFunction(Token token) {
    return token.is("AXIS")
        && (at < 2 || !written.get(at - 2).is("ON"))
        && at + 2 < written.size()
        && written.get(at).is("(")
        && written.get(at + 1).kind() == Token.Kind.NUMBER
        && written.get(at + 2).is(")");
  }

  /** Analysis Services lets these words begin a definition. In a query they change nothing. */
  private boolean isIdleModifier(Token token, Token next) {
    boolean fits =
        (token.is("CALCULATED") && next.is("MEMBER"))
            || ((token.is("STATIC") || token.is("DYNAMIC")) && next.is("SET"));
    if (!fits || tokens.isEmpty()) {
      return false;
    }
    // Anywhere else the word is a name that ends the formula before.
    Token last = tokens.get(tokens.size() - 1);
    return last.isReserved()
        ? last.is("WITH") || last.is("END") || last.is("NULL") || last.is("EMPTY")
        : Script.endsOperand(last);
  }

  private void afterFrom(Token from, Token next) {
    if (next.kind() == Token.Kind.END || next.is("CELL") || next.is("WHERE")) {
      // Excel leaves the cube's name out of some probes.
      tokens.add(new Token(Token.Kind.BRACKETED, "", from.place()));
    } else if (next.is("NON") && written.get(at + 1).is("VISUAL")) {
      tokens.set(
          tokens.size() - 1, new Token(Token.Kind.FROM_NON_VISUAL, from.text(), from.place()));
      at += 2;
    }
  }

  private boolean endsCondition(Token token) {
    return !conditions.isEmpty()
        && conditions.element() == depth
        && (token.is("ON")
            || token.is("DIMENSION")
            || token.is("PROPERTIES")
            || token.kind() == Token.Kind.END);
  }

  private int startOfAxis() {
    int nesting = 0;
    for (int index = tokens.size() - 1; index > 0; index--) {
      Token token = tokens.get(index);
      nesting += token.nesting();
      if (nesting > 0
          || (nesting == 0
              && (token.is(",")
                  || token.is("SELECT")
                  || (token.is("EMPTY") && tokens.get(index - 1).is("NON"))))) {
        return index + 1;
      }
    }
    return 1;
  }

  private static boolean beginsOperand(Token token) {
    return token.nesting() > 0
        || token.kind() == Token.Kind.BRACKETED
        || (token.kind() == Token.Kind.WORD && !token.isReserved());
  }
}
