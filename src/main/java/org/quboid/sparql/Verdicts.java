package org.quboid.sparql;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.quboid.algebra.Condition;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Terms;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/**
 * Judges the conditions that a store cannot be trusted to combine. The store groups by the levels
 * that they test and by the outcome of each test of a measure, and the groups are sifted here.
 */
final class Verdicts {
  private final Plan plan;
  private final Variables variables;
  private final ConditionWriter writer;
  private final Condition whole;
  private final Var passes;
  private final Map<Var, Expr> outcomes = new LinkedHashMap<>();

  /** For each test of a measure with several values, the observations that have one that passes. */
  private final Map<Select, Set<Node>> passing = new LinkedHashMap<>();

  private final Predicate<Binding> test;

  Verdicts(Plan plan, Variables variables) {
    this.plan = plan;
    this.variables = variables;
    this.writer = new ConditionWriter(plan, variables);
    this.whole =
        Condition.allOf(
            plan.required(Piece.Judged.class).stream().map(Piece.Judged::condition).toList());
    this.passes = variables.fresh("passes");
    this.test = compile(whole);
  }

  Condition condition() {
    return whole;
  }

  /** Returns the levels that the store must group by. */
  List<LevelMapping> levels() {
    return whole.testedLevels().stream()
        .filter(level -> !level.isAll())
        .map(plan.mapping()::of)
        .distinct()
        .toList();
  }

  /** Returns the tests of measures that the store must group by, with the column of each. */
  Map<Var, Expr> outcomes() {
    return outcomes;
  }

  /** Whether the store must group by the observation too, since it could pass in several ways. */
  boolean needsObservations() {
    return !passing.isEmpty()
        || levels().stream()
            .filter(level -> !plan.groups().contains(level))
            .flatMap(level -> level.chain().stream())
            .anyMatch(step -> !step.coverage().single());
  }

  /** Asks what {@link #accept} needs to know beforehand. */
  void prepare(BiConsumer<Select, Consumer<Binding>> store) {
    levels().forEach(level -> level.members().read());
    passing.forEach(
        (query, observations) ->
            store.accept(
                query,
                row -> {
                  if (Terms.isTrue(row.get(passes))) {
                    observations.add(row.get(Variables.OBSERVATION));
                  }
                }));
  }

  boolean accept(Binding row) {
    return test.test(row);
  }

  private Predicate<Binding> compile(Condition condition) {
    if (condition instanceof Condition.And and) {
      List<Predicate<Binding>> parts = and.parts().stream().map(this::compile).toList();
      return row -> parts.stream().allMatch(part -> part.test(row));
    }
    if (condition instanceof Condition.Or or) {
      List<Predicate<Binding>> parts = or.parts().stream().map(this::compile).toList();
      return row -> parts.stream().anyMatch(part -> part.test(row));
    }
    if (condition instanceof Condition.Not not) {
      return compile(not.negated()).negate();
    }
    if (condition instanceof Condition.MemberIn list) {
      return row -> list.accepts(member(list.level(), row));
    }
    if (condition instanceof Condition.AttributeIs attribute) {
      return row -> attribute.accepts(member(attribute.level(), row));
    }
    if (condition instanceof Condition.TupleIn list) {
      Set<List<Member>> tuples = Set.copyOf(list.tuples());
      return row ->
          tuples.contains(list.levels().stream().map(level -> member(level, row)).toList());
    }
    return measure((Condition.MeasureIs) condition);
  }

  private Predicate<Binding> measure(Condition.MeasureIs test) {
    if (test.measure().aggregator() == Aggregator.OBSERVATIONS) {
      return row -> test.accepts(1);
    }
    if (Translator.isSingle(plan.mapping().of(test.measure()))) {
      Var column = variables.fresh("passes_" + test.measure().name());
      outcomes.put(column, Expressions.oneOrZero(writer.write(test)));
      return row -> Terms.isTrue(row.get(column));
    }
    ConditionWriter.EachValue each = writer.onEachValue(test);
    // As a filter, the test might meet another data set's values, which it cannot read.
    Select query =
        Select.of(
                Clause.concat(plan.mapping().facts().on(Variables.OBSERVATION), each.pattern()),
                Variables.OBSERVATION)
            .groupedBy(passes, Expressions.oneOrZero(each.test()))
            .aggregating(variables.fresh("values"), new AggCount());
    Set<Node> observations = new HashSet<>();
    passing.put(query, observations);
    return row -> observations.contains(row.get(Variables.OBSERVATION));
  }

  private Member member(Level level, Binding row) {
    if (level.isAll()) {
      return level.member(0);
    }
    LevelMapping mapping = plan.mapping().of(level);
    return level.member(mapping.members().ordinal(row.get(variables.of(mapping))));
  }
}
