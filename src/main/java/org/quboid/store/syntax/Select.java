package org.quboid.store.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.aggregate.Aggregator;

/**
 * A SELECT query. If it has aggregates, it is grouped by its keys and its computed keys.
 *
 * @param keys the variables that it returns besides the aggregates
 * @param computedKeys expressions that it groups by and returns
 * @param ordered whether its patterns are best joined as they are written
 * @param sortKey the column by which its rows come in order
 */
public record Select(
    List<Clause> where,
    List<Var> keys,
    Map<Var, Expr> computedKeys,
    Map<Var, Aggregator> aggregates,
    boolean distinct,
    long limit,
    boolean ordered,
    Optional<Var> sortKey) {

  public static Select of(List<Clause> where, Var... keys) {
    return of(where, List.of(keys));
  }

  public static Select of(List<Clause> where, List<Var> keys) {
    return new Select(
        where, keys, Map.of(), Map.of(), false, Query.NOLIMIT, false, Optional.empty());
  }

  public Select over(List<Clause> others) {
    return new Select(others, keys, computedKeys, aggregates, distinct, limit, ordered, sortKey);
  }

  public Select inWrittenOrder(boolean wanted) {
    return new Select(where, keys, computedKeys, aggregates, distinct, limit, wanted, sortKey);
  }

  public Select withoutRepeats() {
    return new Select(where, keys, computedKeys, aggregates, true, limit, ordered, sortKey);
  }

  public Select limitedTo(long rows) {
    return new Select(where, keys, computedKeys, aggregates, distinct, rows, ordered, sortKey);
  }

  public Select sortedBy(Var key) {
    return new Select(
        where, keys, computedKeys, aggregates, distinct, limit, ordered, Optional.of(key));
  }

  public Select groupedBy(Var name, Expr key) {
    return new Select(
        where, keys, with(computedKeys, name, key), aggregates, distinct, limit, ordered, sortKey);
  }

  public Select aggregating(Var name, Aggregator aggregate) {
    return new Select(
        where,
        keys,
        computedKeys,
        with(aggregates, name, aggregate),
        distinct,
        limit,
        ordered,
        sortKey);
  }

  public Query toQuery() {
    Query query = new Query();
    query.setQuerySelectType();
    query.setDistinct(distinct);
    query.setLimit(limit);
    sortKey.ifPresent(key -> query.addOrderBy(key, Query.ORDER_DEFAULT));
    query.setQueryPattern(Clause.group(where));
    keys.forEach(query::addResultVar);
    computedKeys.keySet().forEach(query::addResultVar);
    aggregates.forEach(
        (name, aggregate) -> query.addResultVar(name, query.allocAggregate(aggregate)));
    if (!aggregates.isEmpty()) {
      keys.forEach(query::addGroupBy);
      computedKeys.forEach(query::addGroupBy);
    }
    return query;
  }

  private static <T> Map<Var, T> with(Map<Var, T> map, Var name, T value) {
    Map<Var, T> larger = new LinkedHashMap<>(map);
    larger.put(name, value);
    return Collections.unmodifiableMap(larger);
  }
}
