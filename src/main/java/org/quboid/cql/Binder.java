package org.quboid.cql;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.QueryContext;
import org.quboid.cql.Syntax.Name;
import org.quboid.cql.Syntax.Statement;
import org.quboid.cube.Cube;
import org.quboid.cube.QuboidException;

/** Follows the variables of a program. Its value is that of the last statement. */
final class Binder {
  private static final String VARIABLE = "cql-variable";

  private record Bound(Statement statement, Chain chain) {}

  private final List<Cube> cubes;
  private final QueryContext context;
  private final Map<String, Bound> variables = new HashMap<>();
  private final Map<Integer, Statement> unread = new LinkedHashMap<>();
  private @Nullable Bound previous;

  private Binder(List<Cube> cubes, QueryContext context) {
    this.cubes = cubes;
    this.context = context;
  }

  static Chain bind(List<Statement> statements, List<Cube> cubes, QueryContext context) {
    Binder binder = new Binder(cubes, context);
    for (Statement statement : statements) {
      context.check();
      try {
        binder.bind(statement);
      } catch (QuboidException failure) {
        throw Syntax.inStep(statement.title(), failure);
      }
    }
    Chain result = binder.read(requireNonNull(binder.previous));
    binder.unread.values().forEach(binder::warnOfUnread);
    return result;
  }

  private void bind(Statement statement) {
    Notes notes = new Notes(statement.title(), context);
    Name input = statement.input();
    Chain chain =
        input.token().kind() == Token.Kind.VARIABLE
            ? variable(statement, notes)
            : Chain.of(Names.one(input, cubes, "The catalog has no cube"));
    for (Syntax.Call call : statement.calls()) {
      chain = chain.then(call, notes);
    }
    Bound bound = new Bound(statement, chain);
    previous = bound;
    unread.put(statement.number(), statement);
    statement
        .variable()
        .filter(variable -> variables.put(variable.text(), bound) != null)
        .ifPresent(
            variable -> notes.warn(VARIABLE, variable, variable.text() + " is set a second time."));
  }

  /** In the paper each step works on the one before, and published programs misnumber them. */
  private Chain variable(Statement statement, Notes notes) {
    Token input = statement.input().token();
    Bound last = previous;
    if (last == null) {
      throw input.error(input.text() + " is not set. The first step starts from a cube.");
    }
    Bound named = variables.get(input.text());
    if (named == null) {
      notes.warn(VARIABLE, input, input.text() + " is not set, so the step before is used.");
      return read(last);
    }
    boolean overwritesLast =
        statement
            .variable()
            .map(variable -> variables.get(variable.text()))
            .filter(old -> old.statement().number() == last.statement().number())
            .isPresent();
    if (overwritesLast && named.statement().number() != last.statement().number()) {
      notes.warn(
          VARIABLE,
          input,
          "The step before is used in place of "
              + input.text()
              + ", since it would be lost otherwise.");
      return read(last);
    }
    return read(named);
  }

  private Chain read(Bound bound) {
    unread.remove(bound.statement().number());
    return bound.chain();
  }

  private void warnOfUnread(Statement statement) {
    new Notes(statement.title(), context)
        .warn(
            VARIABLE,
            statement.variable().orElse(statement.input().token()),
            "No later step uses this one, so it has no part in the result.");
  }
}
