package org.quboid.store.endpoint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/**
 * Virtuoso computes with integers in 64 bits, and wraps around unseen. Decimals are exact and three
 * times as slow. So each sum is also taken in doubles, and again in decimals if the two disagree.
 */
final class VirtuosoSums {
  private static final NodeValue DECIMAL_ZERO = NodeValue.makeDecimal("0.0");

  private VirtuosoSums() {}

  static List<Binding> answer(Select select, Function<Select, List<Binding>> store) {
    Map<Var, Var> estimates = new HashMap<>();
    Select checked = select;
    Select exact = select;
    for (Map.Entry<Var, Aggregator> column : select.aggregates().entrySet()) {
      Aggregator aggregate = column.getValue();
      if (aggregate instanceof AggSum && isArithmetic(operand(aggregate))) {
        Var estimate = Columns.own("estimate" + estimates.size());
        estimates.put(column.getKey(), estimate);
        Expr rough =
            widened(operand(aggregate), leaf -> new E_Multiply(leaf, NodeValue.makeDouble(1)));
        checked = checked.aggregating(estimate, new AggSum(rough));
        exact = exact.aggregating(column.getKey(), new AggSum(inDecimals(operand(aggregate))));
      } else if ((aggregate instanceof AggMin || aggregate instanceof AggMax)
          && isOperation(operand(aggregate))) {
        Aggregator safe = aggregate.copy(new ExprList(inDecimals(operand(aggregate))));
        checked = checked.aggregating(column.getKey(), safe);
        exact = exact.aggregating(column.getKey(), safe);
      }
    }
    List<Binding> rows = store.apply(checked);
    boolean wrapped =
        rows.stream()
            .anyMatch(
                row ->
                    estimates.entrySet().stream()
                        .anyMatch(
                            pair -> differ(row.get(pair.getKey()), row.get(pair.getValue()))));
    return wrapped ? store.apply(exact) : rows;
  }

  /** Whether it is a sum, difference or product, which integers can overflow. */
  static boolean isOperation(Expr number) {
    return number instanceof E_Add || number instanceof E_Subtract || number instanceof E_Multiply;
  }

  /** Returns the same number, with every integer that it is computed from as a decimal. */
  static Expr inDecimals(Expr number) {
    return widened(
        number,
        leaf ->
            new E_If(
                new E_Equals(new E_Datatype(leaf), Expressions.of(XSD.xdouble.asNode())),
                leaf,
                new E_Add(leaf, DECIMAL_ZERO)));
  }

  private static boolean isArithmetic(Expr number) {
    return number.isVariable() || isOperation(number);
  }

  /** An operation has the wider type of its operands, so its left one is enough. */
  private static Expr widened(Expr number, UnaryOperator<Expr> widen) {
    if (!isOperation(number)) {
      return widen.apply(number);
    }
    ExprFunction2 operation = (ExprFunction2) number;
    Expr right = operation.getArg2();
    return operation.copy(
        widened(operation.getArg1(), widen), isOperation(right) ? widened(right, widen) : right);
  }

  private static Expr operand(Aggregator aggregate) {
    return aggregate.getExprList().get(0);
  }

  /** A wrap is off by a multiple of 2^64, and the estimate has six digits. */
  private static boolean differ(@Nullable Node sum, @Nullable Node estimate) {
    return Math.abs(value(sum) - value(estimate)) > Math.max(1e18, Math.abs(value(estimate)) / 1e4);
  }

  private static double value(@Nullable Node term) {
    Number number =
        term != null && term.isLiteral() ? Numbers.parse(term.getLiteralLexicalForm()) : null;
    return number == null ? Double.NaN : number.doubleValue();
  }
}
