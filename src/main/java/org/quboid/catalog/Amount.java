package org.quboid.catalog;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a measure aggregates: a value of each observation, or arithmetic on several. */
public sealed interface Amount permits ValueMapping, Amount.Constant, Amount.Arithmetic {
  /** Returns the stored values that it needs, each once. */
  List<ValueMapping> operands();

  /** Whether it is computed in integers and decimals, and not in doubles. */
  boolean isExact();

  /** Returns it with each stored value replaced. */
  Amount replacing(UnaryOperator<ValueMapping> change);

  /** A number. */
  record Constant(BigDecimal value) implements Amount {
    @Override
    public List<ValueMapping> operands() {
      return List.of();
    }

    @Override
    public boolean isExact() {
      return true;
    }

    @Override
    public Amount replacing(UnaryOperator<ValueMapping> change) {
      return this;
    }
  }

  /** One of {@code + - * /}. Stores round a quotient of decimals differently, so it is a double. */
  record Arithmetic(char operator, Amount left, Amount right) implements Amount {
    @Override
    public List<ValueMapping> operands() {
      return Stream.of(left, right).flatMap(side -> side.operands().stream()).distinct().toList();
    }

    @Override
    public boolean isExact() {
      return operator != '/' && left.isExact() && right.isExact();
    }

    @Override
    public Amount replacing(UnaryOperator<ValueMapping> change) {
      return new Arithmetic(operator, left.replacing(change), right.replacing(change));
    }
  }
}
