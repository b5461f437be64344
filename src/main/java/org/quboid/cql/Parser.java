package org.quboid.cql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quboid.cql.Syntax.Call;
import org.quboid.cql.Syntax.Name;
import org.quboid.cql.Syntax.Statement;
import org.quboid.cql.Token.Kind;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/** Reads the prefixes and statements of a program. */
final class Parser {
  private static final List<String> OPERATIONS =
      List.of("ROLLUP", "DRILLDOWN", "SLICE", "DICE", "PROJECT");

  private final Cursor cursor;

  private Parser(String text) {
    this.cursor = new Cursor(text);
  }

  /** Returns one statement or more. */
  static List<Statement> parse(String text) {
    return new Parser(text).program();
  }

  private List<Statement> program() {
    Token first = cursor.peek();
    if ((first.is("SELECT") || first.is("WITH")) && cursor.peek(1).kind() != Kind.END) {
      throw first.error(
          "This is MDX, where CQL is expected. Run it with executeOlapQuery or --mdx.");
    }
    while (cursor.accept("PREFIX")) {
      prefix();
    }
    cursor.accept("QUERY");
    List<Statement> statements = new ArrayList<>();
    do {
      statements.add(statement(statements.size() + 1));
    } while (cursor.peek().kind() != Kind.END);
    return statements;
  }

  private void prefix() {
    Token prefix = cursor.take();
    if (prefix.kind() != Kind.WORD || !prefix.text().endsWith(":")) {
      throw prefix.unexpected("a prefix with its colon");
    }
    cursor.declare(prefix.text(), cursor.take(Kind.IRI, "a whole IRI between < and >").inner());
    cursor.accept(";");
  }

  private Statement statement(int number) {
    Optional<Token> variable =
        cursor.peek().kind() == Kind.VARIABLE ? Optional.of(cursor.take()) : Optional.empty();
    try {
      variable.ifPresent(unused -> cursor.expect(":="));
      List<Call> calls = new ArrayList<>();
      Name input = expression(calls);
      if (cursor.peek().kind() != Kind.END) {
        cursor.expect(";");
      }
      return new Statement(number, variable, input, calls);
    } catch (QuboidException failure) {
      throw Syntax.inStep(Syntax.titleOf(number, variable), failure);
    }
  }

  /** Adds the calls from the inside out, and returns the input of the innermost. */
  private Name expression(List<Call> calls) {
    if (cursor.peek().kind() == Kind.VARIABLE) {
      Token variable = cursor.take();
      return new Name(variable, variable.text(), false);
    }
    if (cursor.peek().kind() != Kind.WORD || !cursor.peek(1).is("(")) {
      return cursor.name("an operation, a cube or a variable");
    }
    Token keyword = cursor.take();
    if (OPERATIONS.stream().noneMatch(keyword::is)) {
      throw keyword.error(
          "There is no operation "
              + keyword.text()
              + "."
              + Spelling.suggestion(keyword.text(), OPERATIONS));
    }
    cursor.expect("(");
    Name input = cursor.nested(() -> expression(calls));
    cursor.expect(",");
    calls.add(call(keyword));
    cursor.expect(")");
    return input;
  }

  private Call call(Token keyword) {
    if (keyword.is("DICE")) {
      return new Syntax.Dice(keyword, new ConditionParser(cursor).test());
    }
    if (keyword.is("PROJECT")) {
      return new Syntax.Project(keyword, measures());
    }
    if (keyword.is("SLICE")) {
      return cursor.peek().is("MEASURES") && cursor.peek(1).is("(")
          ? new Syntax.SliceMeasures(keyword, measures())
          : new Syntax.SliceDimension(keyword, cursor.name("a dimension or MEASURES(...)"));
    }
    Name dimension = cursor.name("a dimension");
    cursor.expect(",");
    return new Syntax.Move(keyword, dimension, cursor.name("a level"));
  }

  private List<Name> measures() {
    cursor.expect("MEASURES");
    cursor.expect("(");
    List<Name> measures = cursor.separated(",", () -> cursor.name("a measure"));
    cursor.expect(")");
    return measures;
  }
}
