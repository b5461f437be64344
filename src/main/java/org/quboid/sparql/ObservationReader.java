package org.quboid.sparql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprVar;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.Partial;
import org.quboid.catalog.Amount;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Guard;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Link;
import org.quboid.catalog.NumberForm;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Reads the members and values of some observations. Each link has a plain query of its own, so
 * that links with several targets or with none do not multiply or drop each other's rows.
 */
final class ObservationReader {
  private static final Var FROM = Variables.OBSERVATION;
  private static final Var TARGET = Var.alloc("target");

  private final CubeMapping mapping;
  private final Listing listing;
  private final BiConsumer<Select, Consumer<Binding>> store;
  private final Map<Hop, Map<Node, Set<Node>>> targets = new HashMap<>();

  /**
   * A link, and the tests of what it reaches. Virtuoso sends true as 1, so it must test numbers
   * itself.
   */
  private record Hop(Link link, Guard guard, boolean testsNumbers) {
    static Hop to(LevelMapping level) {
      return new Hop(
          level.link(), level.coverage().clean() ? new Guard.None() : level.guard(), false);
    }

    static Hop to(ValueMapping value) {
      return new Hop(value.link(), new Guard.None(), !value.coverage().clean());
    }

    List<Clause> pattern(Var target) {
      return Clause.concat(
          link.between(FROM, target),
          testsNumbers
              ? List.of(new Clause.Filter(NumberForm.isNumber(new ExprVar(target))))
              : guard.on(target));
    }
  }

  ObservationReader(
      CubeMapping mapping, Listing listing, BiConsumer<Select, Consumer<Binding>> store) {
    this.mapping = mapping;
    this.listing = listing;
    this.store = store;
  }

  /** Reads observations that a query can name. */
  List<Observation> read(List<Node> observations) {
    firstHops().forEach(hop -> follow(hop, observations));
    return describe(observations);
  }

  /**
   * Reads those that a subquery finds in a single reply, within which blank nodes keep their
   * labels.
   */
  List<Observation> read(Select subquery) {
    Map<Var, Hop> columns = new LinkedHashMap<>();
    firstHops().forEach(hop -> columns.put(Var.alloc("target" + columns.size()), hop));
    List<List<Clause>> branches = new ArrayList<>(List.of(mapping.facts().on(FROM)));
    columns.forEach((column, hop) -> branches.add(hop.pattern(column)));
    Set<Node> observations = new LinkedHashSet<>();
    store.accept(
        Select.of(
                List.of(new Clause.Nested(subquery), new Clause.Either(branches)),
                Stream.concat(Stream.of(FROM), columns.keySet().stream()).toList())
            .sortedBy(FROM),
        row -> {
          observations.add(row.get(FROM));
          columns.forEach((column, hop) -> note(hop, row, column));
        });
    return describe(observations.stream().skip(listing.skipped()).toList());
  }

  private List<LevelMapping> levels() {
    return Stream.concat(
            listing.levels().stream(),
            listing.measures().stream().flatMap(measure -> mapping.countedBy(measure).stream()))
        .flatMap(level -> mapping.of(level).chain().stream())
        .distinct()
        .toList();
  }

  private List<Hop> firstHops() {
    return Stream.concat(
            levels().stream().filter(level -> level.below().isEmpty()).map(Hop::to),
            listing.measures().stream()
                .flatMap(measure -> mapping.operands(measure).stream())
                .map(Hop::to))
        .distinct()
        .toList();
  }

  private void follow(Hop hop, List<Node> starts) {
    if (!starts.isEmpty()) {
      store.accept(
          Select.of(
                  Clause.concat(List.of(Clause.Values.of(FROM, starts)), hop.pattern(TARGET)),
                  FROM,
                  TARGET)
              .inWrittenOrder(true),
          row -> note(hop, row, TARGET));
    }
  }

  private void note(Hop hop, Binding row, Var column) {
    if (row.contains(column)) {
      targets
          .computeIfAbsent(hop, unused -> new HashMap<>())
          .computeIfAbsent(row.get(FROM), unused -> new HashSet<>(2))
          .add(row.get(column));
    }
  }

  private Set<Node> targets(Hop hop, Node start) {
    return targets.getOrDefault(hop, Map.of()).getOrDefault(start, Set.of());
  }

  private List<Observation> describe(List<Node> observations) {
    // A chain lists each level after the one below it.
    for (LevelMapping level : levels()) {
      level
          .below()
          .ifPresent(
              below ->
                  follow(
                      Hop.to(level),
                      observations.stream()
                          .flatMap(observation -> reached(below, observation))
                          .flatMap(Optional::stream)
                          .filter(term -> !term.isLiteral())
                          .distinct()
                          .toList()));
    }
    return observations.stream().map(this::describe).toList();
  }

  private Observation describe(Node observation) {
    Map<Level, List<Member>> members = new HashMap<>();
    for (Level level : listing.levels()) {
      LevelMapping own = mapping.of(level);
      members.put(
          level,
          reached(own, observation)
              .map(term -> level.member(own.members().ordinal(term.orElse(null))))
              .distinct()
              .toList());
    }
    Map<Measure, Number> values = new HashMap<>();
    for (Measure measure : listing.measures()) {
      Number value =
          partials(measure, observation)
              .reduce(Partial.EMPTY, (left, right) -> left.merge(right, measure.aggregator()))
              .finish(measure.aggregator(), 1);
      if (value != null) {
        values.put(measure, value);
      }
    }
    return new Observation(observation.isURI() ? observation.getURI() : "", members, values);
  }

  /** Returns where each path stands on a level: at a term, or at {@code (Unassigned)}. */
  private Stream<Optional<Node>> reached(LevelMapping level, Node observation) {
    Hop hop = Hop.to(level);
    return level
        .below()
        .map(below -> reached(below, observation))
        .orElseGet(() -> Stream.of(Optional.of(observation)))
        .map(start -> start.map(node -> targets(hop, node)).orElse(Set.of()))
        .flatMap(
            found ->
                found.isEmpty() ? Stream.of(Optional.empty()) : found.stream().map(Optional::of));
  }

  private Stream<Partial> partials(Measure measure, Node observation) {
    Optional<Level> counted = mapping.countedBy(measure);
    if (counted.isPresent()) {
      return reached(mapping.of(counted.get()), observation)
          .flatMap(Optional::stream)
          .map(Partial::distinct);
    }
    if (measure.aggregator() == Aggregator.OBSERVATIONS) {
      return Stream.empty();
    }
    Amount amount = mapping.of(measure);
    return AmountValues.of(amount, value -> targets(Hop.to(value), observation)).stream()
        .map(
            number ->
                measure.aggregator() == Aggregator.DISTINCT_COUNT
                    ? Partial.distinct(AggregateQuery.canonical(number, amount))
                    : new Partial(1, number));
  }
}
