package org.quboid.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.jspecify.annotations.Nullable;
import org.quboid.store.syntax.Select;

/**
 * Does the GROUP BY of a query, and hands its groups over whenever it holds too many. Jena holds
 * them all until the last row, and each takes several times the memory of its cell in a cuboid.
 */
final class PartialGroups {
  static final int MOST_ACCUMULATORS = 100_000;

  private final Select query;
  private final Consumer<Binding> rows;
  private final List<Var> keys;
  private final FunctionEnv functions = new FunctionEnvBase();
  private final Map<List<@Nullable Node>, List<Accumulator>> groups = new LinkedHashMap<>();

  PartialGroups(Select query, Consumer<Binding> rows) {
    this.query = query;
    this.rows = rows;
    this.keys =
        Stream.concat(query.keys().stream(), query.computedKeys().keySet().stream()).toList();
  }

  static boolean suits(Select query) {
    return !query.keys().isEmpty()
        && !query.aggregates().isEmpty()
        && query.limit() == Query.NOLIMIT
        && query.sortKey().isEmpty()
        && expressions(query).noneMatch(PartialGroups::readsTheGraph);
  }

  private static Stream<Expr> expressions(Select query) {
    return Stream.concat(
        query.computedKeys().values().stream(),
        query.aggregates().values().stream()
            .map(Aggregator::getExprList)
            .filter(Objects::nonNull)
            .flatMap(operands -> operands.getList().stream()));
  }

  private static boolean readsTheGraph(Expr expression) {
    return expression instanceof ExprFunctionOp
        || (expression.isFunction()
            && expression.getFunction().getArgs().stream().anyMatch(PartialGroups::readsTheGraph));
  }

  /** Returns the query for the rows that are to be added. */
  Select input() {
    Stream<Var> operands =
        expressions(query).flatMap(expression -> expression.getVarsMentioned().stream());
    return Select.of(
            query.where(), Stream.concat(query.keys().stream(), operands).distinct().toList())
        .inWrittenOrder(query.ordered());
  }

  void add(Binding row) {
    List<@Nullable Node> key = new ArrayList<>(keys.size());
    query.keys().forEach(variable -> key.add(row.get(variable)));
    query
        .computedKeys()
        .values()
        .forEach(computed -> key.add(term(ExprLib.evalOrNull(computed, row, functions))));
    for (Accumulator aggregate :
        groups.computeIfAbsent(
            key,
            unused ->
                query.aggregates().values().stream().map(Aggregator::createAccumulator).toList())) {
      aggregate.accumulate(row, functions);
    }
    if (groups.size() * query.aggregates().size() >= MOST_ACCUMULATORS) {
      flush();
    }
  }

  void flush() {
    groups.forEach(
        (key, aggregates) -> {
          BindingBuilder row = Binding.builder();
          for (int index = 0; index < keys.size(); index++) {
            bind(row, keys.get(index), key.get(index));
          }
          int index = 0;
          for (Var name : query.aggregates().keySet()) {
            bind(row, name, term(aggregates.get(index++).getValue()));
          }
          rows.accept(row.build());
        });
    groups.clear();
  }

  private static void bind(BindingBuilder row, Var name, @Nullable Node term) {
    if (term != null) {
      row.add(name, term);
    }
  }

  private static @Nullable Node term(@Nullable NodeValue value) {
    return value == null ? null : value.asNode();
  }
}
