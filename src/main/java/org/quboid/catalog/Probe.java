package org.quboid.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.store.Dialect;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Asks a store the questions that reading a catalog raises. */
final class Probe {
  private static final Var ROWS = Var.alloc("rows");
  private static final Var DISTINCT = Var.alloc("different");

  private final Store store;
  private final Map<Node, Boolean> used = new ConcurrentHashMap<>();

  /** How many solutions a pattern has, and how many different values of one variable. */
  record Tally(long rows, long distinct) {
    boolean repeats() {
      return rows != distinct;
    }
  }

  Probe(Store store) {
    this.store = store;
  }

  boolean namesBlankNodes() {
    return store.dialect().namesBlankNodes();
  }

  void select(Select select, Consumer<Binding> rows) {
    store.select(select, QueryContext.unlimited(), rows);
  }

  /** Returns the files that are laid over the store, if they are not merged into it. */
  Optional<Probe> overlay() {
    return store.overlay().map(Probe::new);
  }

  /** Asks the store, and then its overlay. */
  void selectEverywhere(Select select, Consumer<Binding> rows) {
    select(select, rows);
    overlay().ifPresent(overlay -> overlay.select(select, rows));
  }

  /** Whether a pattern has a solution. The variable is any of its own. */
  boolean finds(List<Clause> pattern, Var variable) {
    return !rows(Select.of(pattern, variable).limitedTo(1)).isEmpty();
  }

  /** Whether the store has a solution, or else its overlay. */
  boolean findsAnywhere(List<Clause> pattern, Var variable) {
    return finds(pattern, variable)
        || overlay().map(overlay -> overlay.finds(pattern, variable)).orElse(false);
  }

  /** Returns where a link leads from some resources, in the store or in its overlay. */
  Map<Node, List<Node>> targets(Collection<Node> starts, Link link) {
    Var from = Statements.SUBJECT;
    Var to = Statements.OBJECT;
    Map<Node, List<Node>> targets = new HashMap<>();
    for (Clause listing : listings(from, starts)) {
      selectEverywhere(
          Select.of(Clause.concat(List.of(listing), link.between(from, to)), from, to),
          row ->
              targets
                  .computeIfAbsent(row.get(from), unused -> new ArrayList<>(1))
                  .add(row.get(to)));
    }
    return targets;
  }

  /** Whether the store or its overlay has any triple with a property. */
  boolean uses(Node property) {
    return used.computeIfAbsent(
        property,
        unused ->
            finds(List.of(new Clause.Match(ROWS, property, DISTINCT)), ROWS)
                || overlay().map(overlay -> overlay.uses(property)).orElse(false));
  }

  /** Returns every value that a variable takes, but for the terms of denormalized patterns. */
  List<Node> values(List<Clause> pattern, Var variable) {
    List<Node> values = new ArrayList<>();
    select(Select.of(pattern, variable).withoutRepeats(), row -> values.add(row.get(variable)));
    return Terms.sorted(values.stream().filter(value -> !Denormalization.isAdded(value)));
  }

  /** Lists the resources that a query can name, in parts that are short enough for the store. */
  List<Clause> listings(Var variable, Collection<Node> terms) {
    List<Node> named =
        terms.stream()
            .filter(term -> term.isURI() || (term.isBlank() && namesBlankNodes()))
            .toList();
    int longest = Math.min(dialect().longestList(), 5_000);
    List<Clause> parts = new ArrayList<>();
    for (int start = 0; start < named.size(); start += longest) {
      parts.add(
          Clause.Values.of(
              variable, named.subList(start, Math.min(start + longest, named.size()))));
    }
    return parts;
  }

  List<Binding> rows(Select select) {
    return rows(select, QueryContext.unlimited());
  }

  /** Returns some of the values that a variable takes. */
  List<Node> sample(List<Clause> pattern, Var variable, int most) {
    return Terms.sorted(
        rows(Select.of(pattern, variable).withoutRepeats().limitedTo(most)).stream()
            .map(row -> row.get(variable)));
  }

  List<Binding> rows(Select select, QueryContext context) {
    List<Binding> rows = new ArrayList<>();
    store.select(select, context, rows::add);
    return rows;
  }

  Dialect dialect() {
    return store.dialect();
  }

  boolean isLive() {
    return store.isLive();
  }

  long count(List<Clause> pattern) {
    return rows(Select.of(pattern).aggregating(ROWS, new AggCount())).stream()
        .mapToLong(row -> whole(row, ROWS))
        .sum();
  }

  Tally tally(List<Clause> pattern, Var variable) {
    List<Binding> rows =
        rows(
            Select.of(pattern)
                .aggregating(ROWS, new AggCount())
                .aggregating(DISTINCT, new AggCountVarDistinct(new ExprVar(variable))));
    return rows.isEmpty()
        ? new Tally(0, 0)
        : new Tally(whole(rows.get(0), ROWS), whole(rows.get(0), DISTINCT));
  }

  /**
   * Whether a pattern gives one subject different values. A repeat in a tally does not prove that,
   * since a store may hold one triple in two graphs.
   */
  boolean hasSeveral(List<Clause> pattern, Var subject, Var value) {
    Select pairs = Select.of(pattern, subject, value).withoutRepeats();
    return tally(List.of(new Clause.Nested(pairs)), subject).repeats();
  }

  static long whole(Binding row, Var variable) {
    Number count = row.contains(variable) ? Terms.number(row.get(variable)) : null;
    if (count == null) {
      throw QuboidException.store("The store answered a count with " + row + ".", null);
    }
    return count.longValue();
  }

  /** Returns the test that a pattern has no solution. */
  static Clause unless(List<Clause> pattern) {
    return new Clause.Filter(
        pattern.size() == 1 && pattern.get(0) instanceof Clause.Filter filter
            ? Expressions.not(filter.test())
            : Expressions.notExists(pattern));
  }
}
