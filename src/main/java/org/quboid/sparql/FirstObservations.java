package org.quboid.sparql;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.quboid.algebra.Condition;
import org.quboid.store.Dialect;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Finds the first observations that a plan matches. It reads nothing of them but what the filter
 * tests, and never holds many more than are wanted.
 */
final class FirstObservations {
  private static final Comparator<Node> ORDER =
      Comparator.comparing(Node::isURI).thenComparing(node -> node.toString());

  private final Verdicts verdicts;
  private final Select matches;

  FirstObservations(Plan plan) {
    Variables variables = new Variables(plan);
    List<Clause> pattern = new PatternWriter(plan, variables).write();
    this.verdicts = new Verdicts(plan, variables);
    List<Var> keys = new ArrayList<>(List.of(Variables.OBSERVATION));
    verdicts.levels().forEach(level -> keys.add(variables.of(level)));
    Select select = Select.of(pattern, keys).inWrittenOrder(plan.ordered());
    for (Map.Entry<Var, Expr> outcome : verdicts.outcomes().entrySet()) {
      select = select.groupedBy(outcome.getKey(), outcome.getValue());
    }
    this.matches =
        verdicts.outcomes().isEmpty()
            ? select
            : select.aggregating(variables.fresh("count"), new AggCount());
  }

  /** Returns the part of the filter that is applied to the store's rows. */
  Condition judgedHere() {
    return verdicts.condition();
  }

  /** Returns a subquery for the first observations, for a store that applies the whole filter. */
  Select subquery(long wanted) {
    return matches.withoutRepeats().sortedBy(Variables.OBSERVATION).limitedTo(wanted);
  }

  List<Node> find(long wanted, Dialect dialect, BiConsumer<Select, Consumer<Binding>> store) {
    verdicts.prepare(store);
    return dialect.streamsRows() ? keptHere(wanted, store) : sortedThere(wanted, store);
  }

  private List<Node> keptHere(long wanted, BiConsumer<Select, Consumer<Binding>> store) {
    NavigableSet<Node> first = new TreeSet<>(ORDER);
    store.accept(
        matches,
        row -> {
          if (verdicts.accept(row)
              && first.add(row.get(Variables.OBSERVATION))
              && first.size() > wanted) {
            first.pollLast();
          }
        });
    return List.copyOf(first);
  }

  /**
   * Rows may repeat an observation or fail the verdict, so it asks for more until it has enough.
   */
  private List<Node> sortedThere(long wanted, BiConsumer<Select, Consumer<Binding>> store) {
    for (long limit = wanted; ; limit *= 4) {
      List<Binding> rows = new ArrayList<>();
      store.accept(matches.sortedBy(Variables.OBSERVATION).limitedTo(limit), rows::add);
      List<Node> first =
          rows.stream()
              .filter(row -> row.contains(Variables.OBSERVATION) && verdicts.accept(row))
              .map(row -> row.get(Variables.OBSERVATION))
              .distinct()
              .limit(wanted)
              .toList();
      if (first.size() == wanted || rows.size() < limit) {
        return first;
      }
    }
  }
}
