package org.quboid.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.quboid.config.Formula;
import org.quboid.config.Naming;
import org.quboid.cube.Identity;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/** Binds the formulas of derived measures. */
final class Derivations {
  private Derivations() {}

  /** Binds a formula to the values that are known so far. */
  static Amount derive(Naming measure, Formula formula, Map<Identity, Amount> known) {
    try {
      Amount amount = bind(formula, known);
      if (amount.operands().isEmpty()) {
        throw QuboidException.invalid("The formula of " + measure.key() + " names no measure.");
      }
      return amount;
    } catch (QuboidException failure) {
      throw failure.at(measure.place());
    }
  }

  private static Amount bind(Formula formula, Map<Identity, Amount> known) {
    if (formula instanceof Formula.Name name) {
      return find(name.text(), known.entrySet(), Map.Entry::getKey).getValue();
    }
    if (formula instanceof Formula.Constant constant) {
      return new Amount.Constant(constant.value());
    }
    Formula.Arithmetic arithmetic = (Formula.Arithmetic) formula;
    Amount left = bind(arithmetic.left(), known);
    Amount right = bind(arithmetic.right(), known);
    return arithmetic.operator() == '/' && right instanceof Amount.Constant divisor
        ? divide(left, divisor)
        : new Amount.Arithmetic(arithmetic.operator(), left, right);
  }

  /** Keeps a division by a number such as 100 exact. */
  private static Amount divide(Amount dividend, Amount.Constant divisor) {
    if (divisor.value().signum() == 0) {
      throw QuboidException.invalid("The formula divides by zero.");
    }
    BigDecimal reciprocal = BigDecimal.ONE.divide(divisor.value(), MathContext.DECIMAL64);
    return reciprocal.multiply(divisor.value()).compareTo(BigDecimal.ONE) == 0
        ? new Amount.Arithmetic('*', dividend, new Amount.Constant(reciprocal))
        : new Amount.Arithmetic('/', dividend, divisor);
  }

  private static <T> T find(String name, Collection<T> measures, Function<T, Identity> identity) {
    return Names.find(name, measures, identity)
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "The cube has no measure "
                        + name
                        + "."
                        + Spelling.suggestion(
                            name, measures.stream().map(identity).map(Identity::name).toList())));
  }
}
