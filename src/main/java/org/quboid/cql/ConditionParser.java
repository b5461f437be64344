package org.quboid.cql;

import java.util.List;
import java.util.stream.Stream;
import org.quboid.algebra.Comparison;
import org.quboid.cql.Syntax.Name;
import org.quboid.cql.Syntax.Test;

/** Reads the condition of a dice. NOT binds tightest, then AND, then OR. */
final class ConditionParser {
  private final Cursor cursor;

  ConditionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  Test test() {
    Test first = conjunction();
    Token operator = cursor.peek();
    if (!cursor.accept("OR")) {
      return first;
    }
    List<Test> rest = cursor.separated("OR", this::conjunction);
    return new Syntax.Or(operator, Stream.concat(Stream.of(first), rest.stream()).toList());
  }

  private Test conjunction() {
    List<Test> parts = cursor.separated("AND", this::factor);
    return parts.size() == 1 ? parts.get(0) : new Syntax.And(parts);
  }

  private Test factor() {
    if (cursor.accept("NOT")) {
      return new Syntax.Not(cursor.nested(this::factor));
    }
    if (cursor.accept("(")) {
      Test inner = cursor.nested(this::test);
      cursor.expect(")");
      return new Syntax.Parenthesized(inner);
    }
    Name first = cursor.name("a measure, or dimension|level|attribute");
    if (!cursor.accept("|")) {
      return new Syntax.MeasureIs(first, comparison(), measureConstant(first));
    }
    Name level = cursor.name("a level");
    if (cursor.accept("IN")) {
      cursor.expect("(");
      List<Name> members = cursor.separated(",", () -> cursor.name("a member"));
      cursor.expect(")");
      return new Syntax.MemberIn(first, level, members);
    }
    if (!cursor.accept("|")) {
      throw cursor.peek().unexpected("'|' and an attribute, or IN and a list of members");
    }
    return new Syntax.AttributeIs(
        first, level, cursor.name("an attribute"), comparison(), cursor.constant());
  }

  private Number measureConstant(Name measure) {
    if (cursor.peek().kind() == Token.Kind.STRING) {
      throw cursor
          .peek()
          .error(
              "A measure is compared with a number. If "
                  + measure
                  + " is an attribute, write dimension|level|"
                  + measure
                  + ".");
    }
    return cursor.number();
  }

  private Comparison comparison() {
    Token token = cursor.take();
    return Stream.of(Comparison.values())
        .filter(
            comparison ->
                token.is(comparison.symbol())
                    || (comparison == Comparison.NOT_EQUAL && token.is("<>")))
        .findFirst()
        .orElseThrow(() -> token.unexpected("one of = != < <= > >="));
  }
}
