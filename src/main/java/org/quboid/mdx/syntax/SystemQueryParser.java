package org.quboid.mdx.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.syntax.SystemQuery.Name;
import org.quboid.mdx.syntax.SystemQuery.Operation;
import org.quboid.mdx.syntax.SystemQuery.Term;
import org.quboid.mdx.syntax.SystemQuery.Value;

/** Reads a {@link SystemQuery}. The lexer has bounded the depth of its brackets. */
final class SystemQueryParser {
  private static final List<String> COMPARISONS = List.of("=", "<>", "<", "<=", ">", ">=");

  private final List<Token> tokens;
  private final Map<String, ?> parameters;
  private int at = 1;

  SystemQueryParser(List<Token> tokens, Map<String, ?> parameters) {
    this.tokens = tokens;
    this.parameters = parameters;
  }

  SystemQuery query() {
    boolean distinct = accept("DISTINCT");
    int top = accept("TOP") ? count() : Integer.MAX_VALUE;
    List<SystemQuery.Shown> columns = accept("*") ? List.of() : several(",", this::shown);
    expect("FROM");
    Map<String, String> restrictions = new LinkedHashMap<>();
    Name rowset = accept("SYSTEMRESTRICTSCHEMA") ? restricted(restrictions) : rowset();
    Optional<Term> condition = accept("WHERE") ? Optional.of(either()) : Optional.empty();
    List<SystemQuery.Key> order = List.of();
    if (accept("ORDER")) {
      expect("BY");
      order = several(",", () -> new SystemQuery.Key(name(), !accept("ASC") && accept("DESC")));
    }
    if (next().kind() != Token.Kind.END) {
      throw lacking("the end of the statement");
    }
    return new SystemQuery(rowset, columns, distinct, top, restrictions, condition, order);
  }

  private SystemQuery.Shown shown() {
    return new SystemQuery.Shown(
        name(), accept("AS") ? Optional.of(name().text()) : Optional.empty());
  }

  private int count() {
    if (next().kind() != Token.Kind.NUMBER || !next().text().matches("[0-9]{1,9}")) {
      throw lacking("a whole number");
    }
    return Integer.parseInt(tokens.get(at++).text());
  }

  private Name restricted(Map<String, String> restrictions) {
    expect("(");
    Name rowset = rowset();
    while (accept(",")) {
      String name = name().text().toUpperCase(Locale.ROOT);
      expect("=");
      restrictions.put(name, Objects.toString(value().value(), ""));
    }
    expect(")");
    return rowset;
  }

  private Name rowset() {
    if (!next().text().equalsIgnoreCase("$system")) {
      throw lacking("$system");
    }
    at++;
    expect(".");
    return name();
  }

  private Term either() {
    return new Operation(
        "OR", several("OR", () -> new Operation("AND", several("AND", this::negation))));
  }

  private Term negation() {
    boolean negated = false;
    while (accept("NOT")) {
      negated = !negated;
    }
    return negatedIf(negated, comparison());
  }

  private Term comparison() {
    Term left = operand();
    if (accept("IS")) {
      boolean negated = accept("NOT");
      expect("NULL");
      return negatedIf(negated, new Operation("IS NULL", List.of(left)));
    }
    if (accept("!")) {
      expect("=");
      return new Operation("<>", List.of(left, operand()));
    }
    return COMPARISONS.stream().anyMatch(next()::is)
        ? new Operation(tokens.get(at++).text(), List.of(left, operand()))
        : left;
  }

  private static Term negatedIf(boolean negated, Term term) {
    return negated ? new Operation("NOT", List.of(term)) : term;
  }

  private Term operand() {
    if (accept("(")) {
      Term inner = either();
      expect(")");
      return inner;
    }
    if ((next().is("LEFT") || next().is("RIGHT")) && tokens.get(at + 1).is("(")) {
      String function = next().text().toUpperCase(Locale.ROOT);
      at += 2;
      Term text = operand();
      expect(",");
      Term length = new Value(count());
      expect(")");
      return new Operation(function, List.of(text, length));
    }
    return isName() && Stream.of("TRUE", "FALSE").noneMatch(next()::is) ? name() : value();
  }

  private Value value() {
    if (accept("@")) {
      Name name = name();
      return parameters.entrySet().stream()
          .filter(given -> given.getKey().equalsIgnoreCase(name.text()))
          .findFirst()
          .map(given -> new Value(given.getValue()))
          .orElseThrow(
              () ->
                  QuboidException.invalid("The parameter @" + name.text() + " has no value.")
                      .at(name.place()));
    }
    String sign = accept("-") ? "-" : "";
    Token token = next();
    boolean truth = token.is("TRUE") || token.is("FALSE");
    Object other =
        token.kind() == Token.Kind.STRING
            ? token.text()
            : truth ? Boolean.valueOf(token.text()) : null;
    Object value =
        token.kind() == Token.Kind.NUMBER
            ? Numbers.parse(sign + token.text())
            : sign.isEmpty() ? other : null;
    if (value == null) {
      throw lacking("a value");
    }
    at++;
    return new Value(value);
  }

  private boolean isName() {
    return next().kind() == Token.Kind.BRACKETED
        || (next().kind() == Token.Kind.WORD && !next().isReserved());
  }

  private Name name() {
    if (!isName() || next().text().isEmpty()) {
      throw lacking("a name");
    }
    Token token = tokens.get(at++);
    return new Name(token.text(), token.place());
  }

  private <T> List<T> several(String separator, Supplier<? extends T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return items;
  }

  private Token next() {
    return tokens.get(at);
  }

  private boolean accept(String word) {
    boolean found = next().is(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!accept(word)) {
      throw lacking(word);
    }
  }

  private QuboidException lacking(String expected) {
    return next()
        .invalid("Syntax error at " + next().shown() + ": " + expected + " is needed here.");
  }
}
