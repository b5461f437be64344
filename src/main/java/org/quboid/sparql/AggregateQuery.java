package org.quboid.sparql;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Partial;
import org.quboid.catalog.Terms;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** The SELECT for a plan, and the way from its rows into a cuboid. */
final class AggregateQuery {
  private final Plan plan;
  private final Variables variables = new Variables();
  private final Var count = variables.fresh("count");
  private final Map<ValueMapping, Var> presence = new HashMap<>();
  private final Map<Column, Var> columns = new HashMap<>();
  private final Select select;

  /** The sum, the least or the greatest of a value. */
  private record Column(ValueMapping value, Aggregator aggregator) {}

  AggregateQuery(Plan plan) {
    this.plan = plan;
    List<Var> keys = plan.groups().stream().map(variables::of).toList();
    Select query =
        Select.of(once(new PatternWriter(plan, variables).write(), keys), keys)
            .aggregating(count, new AggCount());
    for (ValueMapping value : plan.values()) {
      if (!plan.pieces().contains(new Piece.Read(value))) {
        // One unbound value would spoil its group's aggregate, so such rows are groups apart.
        Var present = variables.fresh("has_" + value.name());
        presence.put(value, present);
        query = query.groupedBy(present, Expressions.bound(variables.of(value)));
      }
    }
    for (Column column :
        plan.measures().stream().map(this::column).flatMap(Optional::stream).distinct().toList()) {
      Var name =
          variables.fresh(
              column.aggregator().name().toLowerCase(Locale.ROOT) + "_" + column.value().name());
      columns.put(column, name);
      Expr number = column.value().form().read(new ExprVar(variables.of(column.value())));
      query =
          query.aggregating(
              name,
              column.aggregator() == Aggregator.MIN
                  ? new AggMin(number)
                  : column.aggregator() == Aggregator.MAX
                      ? new AggMax(number)
                      : new AggSum(number));
    }
    this.select = query;
  }

  Select query() {
    return select;
  }

  /** Reads the levels that {@link #add} needs, which it could not do while the store is busy. */
  void prepare() {
    plan.groups().forEach(level -> level.members().read());
  }

  void add(Binding row, Cuboid.Builder cuboid) {
    // An aggregate over nothing may give one row, with a count of zero or with none.
    long rows = row.contains(count) ? number(row, count).longValue() : 0;
    if (rows == 0) {
      return;
    }
    int[] ordinals =
        plan.levels().stream()
            .map(plan.mapping()::of)
            .mapToInt(level -> level.members().ordinal(row.get(variables.of(level))))
            .toArray();
    if (plan.countsObservations()) {
      cuboid.addObservations(ordinals, rows);
    }
    for (Measure measure : plan.measures()) {
      Var present = presence.get(plan.mapping().of(measure));
      if (present == null || Terms.isTrue(row.get(present))) {
        Number value =
            column(measure)
                .map(column -> number(row, requireNonNull(columns.get(column))))
                .orElse(null);
        cuboid.add(ordinals, measure, new Partial(rows, value));
      }
    }
  }

  /** Where an observation may match more than once, keeps one row of it for each group. */
  private List<Clause> once(List<Clause> pattern, List<Var> keys) {
    boolean repeats =
        plan.mapping().factsRepeat()
            || !plan.countsObservations()
            || plan.all(Piece.Reach.class).stream()
                .anyMatch(reach -> !reach.level().coverage().single());
    if (!repeats) {
      return pattern;
    }
    List<Var> kept =
        Stream.of(
                List.of(Variables.OBSERVATION),
                keys,
                plan.values().stream().map(variables::of).toList())
            .flatMap(List::stream)
            .toList();
    return List.of(new Clause.Nested(Select.of(pattern, kept).withoutRepeats()));
  }

  private Optional<Column> column(Measure measure) {
    ValueMapping value = plan.mapping().of(measure);
    return switch (measure.aggregator()) {
      case SUM, AVG, VALUE -> Optional.of(new Column(value, Aggregator.SUM));
      case MIN, MAX -> Optional.of(new Column(value, measure.aggregator()));
      case COUNT, OBSERVATIONS -> Optional.empty();
    };
  }

  private static Number number(Binding row, Var column) {
    Number number = row.contains(column) ? Terms.number(row.get(column)) : null;
    if (number == null) {
      throw QuboidException.store(
          "The store gave "
              + (row.contains(column) ? row.get(column) : "nothing")
              + " for "
              + column
              + ", where a number was due.",
          null);
    }
    return number;
  }
}
