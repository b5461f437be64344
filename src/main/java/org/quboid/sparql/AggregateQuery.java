package org.quboid.sparql;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Partial;
import org.quboid.catalog.Amount;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Terms;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Measure;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.store.Dialect;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/**
 * The SELECT for a plan, and the way from its rows into a cuboid. A store that cannot be trusted to
 * add is asked how often each value occurs, and the adding is done here. A distinct count takes the
 * values themselves too, so that its cells can be merged.
 */
final class AggregateQuery {
  private final Plan plan;
  private final boolean countsDistinct;
  private final boolean storeAdds;
  private final Variables variables;
  private final AmountWriter amounts;
  private final FunctionEnv functions = new FunctionEnvBase();
  private final Verdicts verdicts;
  private final boolean listsObservations;

  /** What tells one observation's rows apart, and the rows so far, if it lists observations. */
  private final List<Var> identity = new ArrayList<>();

  private final Set<List<@Nullable Node>> seen = new HashSet<>();
  private final Var count;
  private final Map<Amount, Expr> presence = new HashMap<>();
  private final Map<Column, Expr> columns = new HashMap<>();
  private Select select;

  /** The sum, the least or the greatest of an amount, or each of its values. */
  private record Column(Amount amount, Aggregator aggregator) {}

  AggregateQuery(Plan plan, Dialect dialect) {
    this.plan = plan;
    this.countsDistinct =
        plan.measures().stream()
            .anyMatch(measure -> measure.aggregator() == Aggregator.DISTINCT_COUNT);
    this.storeAdds = dialect.addsExactly() && !countsDistinct;
    this.variables = new Variables(plan);
    this.amounts = new AmountWriter(variables::of);
    this.count = variables.fresh("count");
    List<Var> groups = plan.groups().stream().map(variables::of).toList();
    List<Var> values = plan.values().stream().map(variables::of).toList();
    List<Clause> pattern = new PatternWriter(plan, variables).write();
    this.verdicts = new Verdicts(plan, variables);
    this.listsObservations = verdicts.needsObservations();
    identity.addAll(
        union(
            listsObservations ? List.of(Variables.OBSERVATION) : List.of(),
            groups,
            storeAdds ? List.of() : values));
    List<Var> keys = union(identity, verdicts.levels().stream().map(variables::of).toList());
    List<Var> tested =
        verdicts.outcomes().values().stream()
            .flatMap(test -> test.getVarsMentioned().stream())
            .toList();
    Select rows = Select.of(once(pattern, union(keys, values, tested)), keys);
    for (Map.Entry<Var, Expr> outcome : verdicts.outcomes().entrySet()) {
      rows = rows.groupedBy(outcome.getKey(), outcome.getValue());
    }
    this.select = rows.aggregating(count, new AggCount()).inWrittenOrder(plan.ordered());
    for (Measure measure : plan.measures()) {
      if (plan.mapping().countedBy(measure).isPresent()) {
        continue;
      }
      presence.computeIfAbsent(
          plan.mapping().of(measure), amount -> askPresence(amount, measure.name()));
      column(measure)
          .ifPresent(
              column -> columns.computeIfAbsent(column, unused -> ask(column, measure.name())));
    }
  }

  Select query() {
    return select;
  }

  /** Whether {@link #add} merges the rows of one group, where it might take them for repeats. */
  boolean takesParts() {
    return !listsObservations;
  }

  /** Returns the part of the filter that {@link #add} applies to the store's rows. */
  Condition judgedHere() {
    return verdicts.condition();
  }

  /** Reads what {@link #add} needs, which it could not do while the store is busy. */
  void prepare(BiConsumer<Select, Consumer<Binding>> store) {
    verdicts.prepare(store);
    plan.groups().forEach(level -> level.members().read());
  }

  void add(Binding row, Cuboid.Builder cuboid) {
    // An aggregate over nothing may give one row, with a count of zero or with none.
    long rows = row.contains(count) ? number(row, new ExprVar(count)).longValue() : 0;
    if (rows == 0 || !verdicts.accept(row) || isRepeat(row)) {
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
      partial(row, measure, rows).ifPresent(partial -> cuboid.add(ordinals, measure, partial));
    }
  }

  private Optional<Partial> partial(Binding row, Measure measure, long rows) {
    Optional<LevelMapping> counted = plan.mapping().countedBy(measure).map(plan.mapping()::of);
    if (counted.isPresent()) {
      return Optional.ofNullable(row.get(variables.of(counted.get())))
          .map(member -> Partial.distinct(counted.get().members().ordinal(member)));
    }
    Amount amount = plan.mapping().of(measure);
    if (!Terms.isTrue(evaluate(row, requireNonNull(presence.get(amount))))) {
      return Optional.empty();
    }
    Optional<Number> value = column(measure).map(column -> value(row, column, rows));
    return countsDistinct
        ? value.map(number -> Partial.distinct(canonical(number, amount)))
        : Optional.of(new Partial(rows, value.orElse(null)));
  }

  /** Makes one object of 1, 1.0 and 1e0, and of 0.0 and -0.0. */
  static Number canonical(Number number, Amount amount) {
    return amount.isExact()
        ? Numbers.toDecimal(number).stripTrailingZeros()
        : Double.valueOf(number.doubleValue() + 0.0);
  }

  private boolean isRepeat(Binding row) {
    return listsObservations && !seen.add(identity.stream().<@Nullable Node>map(row::get).toList());
  }

  @SafeVarargs
  private static List<Var> union(List<Var>... lists) {
    Set<Var> all = new LinkedHashSet<>();
    for (List<Var> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  /** One missing value would spoil its group's aggregate, so such rows are groups apart. */
  private Expr askPresence(Amount amount, String name) {
    List<Expr> tests = amounts.presence(amount, value -> !plan.requires(new Piece.Read(value)));
    if (tests.isEmpty() || !storeAdds) {
      return Expressions.and(tests);
    }
    Var present = variables.fresh("has_" + name);
    select = select.groupedBy(present, Expressions.and(tests));
    identity.add(present);
    return new ExprVar(present);
  }

  private Expr ask(Column column, String name) {
    Expr number = amounts.write(column.amount());
    if (!storeAdds) {
      return number;
    }
    Var result = variables.fresh(column.aggregator().name().toLowerCase(Locale.ROOT) + "_" + name);
    select =
        select.aggregating(
            result,
            column.aggregator() == Aggregator.MIN
                ? new AggMin(number)
                : column.aggregator() == Aggregator.MAX ? new AggMax(number) : new AggSum(number));
    return new ExprVar(result);
  }

  /** Where an observation may match more than once, keeps one row of it for each group. */
  private List<Clause> once(List<Clause> pattern, List<Var> kept) {
    boolean repeats =
        plan.mapping().factsRepeat()
            || !plan.countsObservations()
            || plan.all(Piece.Reach.class).stream()
                .anyMatch(reach -> !reach.level().coverage().single())
            || plan.all(Piece.Jump.class).stream()
                .anyMatch(jump -> !jump.shortcut().level().isReachedOnce())
            || plan.all(Piece.Describe.class).stream()
                .anyMatch(describe -> !describe.attribute().single())
            || plan.all(Piece.Fix.class).stream().anyMatch(fix -> !fix.attribute().single());
    if (!repeats || (countsDistinct && !plan.countsObservations())) {
      return pattern;
    }
    return List.of(
        new Clause.Nested(
            Select.of(pattern, union(List.of(Variables.OBSERVATION), kept)).withoutRepeats()));
  }

  private Optional<Column> column(Measure measure) {
    Amount amount = plan.mapping().of(measure);
    return switch (measure.aggregator()) {
      case SUM, AVG, VALUE, SOLE_VALUE, VALUE_OR_COUNT ->
          Optional.of(new Column(amount, Aggregator.SUM));
      case MIN, MAX, DISTINCT_COUNT -> Optional.of(new Column(amount, measure.aggregator()));
      case COUNT, OBSERVATIONS -> Optional.empty();
    };
  }

  private Number value(Binding row, Column column, long rows) {
    Number number = number(row, requireNonNull(columns.get(column)));
    if (storeAdds || column.aggregator() != Aggregator.SUM) {
      return number;
    }
    return Numbers.isExact(number)
        ? Numbers.toDecimal(number).multiply(BigDecimal.valueOf(rows))
        : Double.valueOf(number.doubleValue() * rows);
  }

  private Number number(Binding row, Expr column) {
    Node term = evaluate(row, column);
    Number number = term == null ? null : Terms.number(term);
    if (number == null) {
      // The profile saw only numbers, or had the others filtered out.
      throw new QuboidException(
          QuboidException.Kind.CHANGED,
          "The store gave "
              + (term == null ? "nothing" : term)
              + " for "
              + column
              + ", where a number was due.",
          null,
          null);
    }
    return number;
  }

  private @Nullable Node evaluate(Binding row, Expr expression) {
    if (expression.isVariable()) {
      return row.get(expression.asVar());
    }
    NodeValue value = ExprLib.evalOrNull(expression, row, functions);
    return value == null ? null : value.asNode();
  }
}
