package org.quboid.sparql;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.quboid.catalog.Amount;
import org.quboid.catalog.Terms;
import org.quboid.catalog.ValueMapping;
import org.quboid.store.syntax.Expressions;

/**
 * Writes what a measure aggregates as an expression.
 *
 * @param variables gives the variable of each stored value
 */
record AmountWriter(Function<ValueMapping, Var> variables) {
  Expr write(Amount amount) {
    if (amount instanceof ValueMapping value) {
      return value.form().read(new ExprVar(variables.apply(value)));
    }
    if (amount instanceof Amount.Constant constant) {
      return Expressions.of(Terms.node(constant.value()));
    }
    Amount.Arithmetic arithmetic = (Amount.Arithmetic) amount;
    Expr left = write(arithmetic.left());
    Expr right = write(arithmetic.right());
    return switch (arithmetic.operator()) {
      case '+' -> new E_Add(left, right);
      case '-' -> new E_Subtract(left, right);
      case '*' -> new E_Multiply(left, right);
      // Some stores end the whole query at a division by zero, though its row is ignored.
      default ->
          new E_Divide(
              Expressions.cast(XSD.xdouble.asNode(), left),
              new E_If(isNotZero(right), right, NodeValue.nvONE));
    };
  }

  /** Returns the tests that the amount has a value, given which stored values may be unbound. */
  List<Expr> presence(Amount amount, Predicate<ValueMapping> optional) {
    return Stream.concat(
            amount.operands().stream().filter(optional).map(variables).map(Expressions::bound),
            divisors(amount).map(divisor -> isNotZero(write(divisor))))
        .toList();
  }

  private static Stream<Amount> divisors(Amount amount) {
    if (!(amount instanceof Amount.Arithmetic arithmetic)) {
      return Stream.empty();
    }
    Stream<Amount> inner = Stream.concat(divisors(arithmetic.left()), divisors(arithmetic.right()));
    return arithmetic.operator() == '/'
        ? Stream.concat(inner, Stream.of(arithmetic.right()))
        : inner;
  }

  private static Expr isNotZero(Expr number) {
    return new E_NotEquals(number, NodeValue.nvZERO);
  }
}
