package org.quboid.cql;

import java.util.List;
import java.util.Optional;
import org.quboid.algebra.Comparison;
import org.quboid.cube.Literal;
import org.quboid.cube.QuboidException;

/** A program as it is written. */
final class Syntax {
  private Syntax() {}

  /**
   * What a part of a cube is called.
   *
   * @param text a whole IRI if {@code isIri}; else a name, a label, or an IRI in brackets
   */
  record Name(Token token, String text, boolean isIri) {
    /** Returns the last part of an IRI, or all of any other name. */
    String local() {
      return isIri
          ? text.substring(Math.max(text.lastIndexOf('#'), text.lastIndexOf('/')) + 1)
          : text;
    }

    @Override
    public String toString() {
      return token.text();
    }
  }

  /**
   * One assignment. Nested calls are listed from the inside out.
   *
   * @param input a variable or a cube
   */
  record Statement(int number, Optional<Token> variable, Name input, List<Call> calls) {
    String title() {
      return titleOf(number, variable);
    }
  }

  sealed interface Call {
    Token keyword();
  }

  /** ROLLUP or DRILLDOWN. */
  record Move(Token keyword, Name dimension, Name level) implements Call {}

  record SliceDimension(Token keyword, Name dimension) implements Call {}

  record SliceMeasures(Token keyword, List<Name> measures) implements Call {}

  record Project(Token keyword, List<Name> measures) implements Call {}

  record Dice(Token keyword, Test test) implements Call {}

  sealed interface Test {}

  record Or(Token operator, List<Test> parts) implements Test {}

  record And(List<Test> parts) implements Test {}

  record Not(Test negated) implements Test {}

  record Parenthesized(Test inner) implements Test {}

  record MeasureIs(Name measure, Comparison comparison, Number constant) implements Test {}

  record AttributeIs(
      Name dimension, Name level, Name attribute, Comparison comparison, Literal constant)
      implements Test {}

  record MemberIn(Name dimension, Name level, List<Name> members) implements Test {}

  static String titleOf(int number, Optional<Token> variable) {
    return "Step " + number + variable.map(token -> " (" + token.text() + ")").orElse("");
  }

  /** Returns a failure that begins with the step in which it arose. */
  static QuboidException inStep(String title, QuboidException failure) {
    return new QuboidException(
        failure.kind(),
        title + ": " + failure.reason(),
        failure.place().orElse(null),
        failure.getCause());
  }
}
