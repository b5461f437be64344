package org.quboid.catalog;

import static java.util.Objects.requireNonNull;
import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Finds a total that is published for only some of its details, say for some years. Since each cell
 * takes either the total or the details, the cell for all years then lacks the other years.
 */
record PartialTotals(
    Probe probe, Facts facts, Cube cube, Folds folds, Function<Level, LevelMapping> mappings) {
  /** With more values than this, only time is compared, and for all measures at once. */
  private static final int MOST_COMPARED = 100_000;

  /** {@code measures} lead from observations to their values. */
  List<Warning> find(List<Link> measures) {
    if (folds.totals().isEmpty() || !facts.areCounted()) {
      return List.of();
    }
    boolean whole = facts.all().rows() * measures.size() <= MOST_COMPARED;
    List<Level> spread =
        cube.dimensions().stream()
            .filter(
                dimension ->
                    folds.totals().stream()
                        .noneMatch(totals -> totals.base().dimension().equals(dimension)))
            // A year and its quarters differ in frequency, and are one series all the same.
            .filter(dimension -> !Frequencies.areSeveralIn(dimension))
            .map(Dimension::defaultHierarchy)
            .filter(
                hierarchy ->
                    whole || hierarchy.levels().stream().anyMatch(level -> level.type().isTime()))
            .map(Hierarchy::base)
            .filter(base -> base.size() > 1)
            .toList();
    List<List<Clause>> scopes =
        whole && !measures.isEmpty()
            ? measures.stream().map(link -> link.between(OBSERVATION, Var.alloc("amount"))).toList()
            : List.of(List.of());
    return spread.isEmpty()
        ? List.of()
        : folds.totals().stream()
            .flatMap(
                totals ->
                    scopes.stream()
                        .map(scope -> find(totals, spread, scope))
                        .flatMap(Optional::stream)
                        .limit(1))
            .toList();
  }

  private Optional<Warning> find(Totals totals, List<Level> spread, List<Clause> scope) {
    // Cells are divided by the values of the other dimensions with totals, so each is tried alone.
    List<Level> others =
        folds.totals().stream()
            .map(Totals::base)
            .filter(base -> !base.dimension().equals(totals.base().dimension()))
            .toList();
    List<Node> terms = mappings.apply(totals.base()).members().terms();
    Map<Node, Integer> ordinals = new HashMap<>();
    terms.forEach(term -> ordinals.put(term, ordinals.size()));
    Map<List<String>, Set<Integer>> anywhere = new HashMap<>();
    Map<List<String>, Set<Integer>> byPlace = new HashMap<>();
    Select select =
        places(totals.base(), Stream.concat(others.stream(), spread.stream()).toList(), scope);
    probe.select(
        select,
        row -> {
          Integer value = ordinals.get(row.get(VALUE));
          if (value != null) {
            List<String> place =
                IntStream.range(0, others.size() + spread.size())
                    .mapToObj(
                        index ->
                            row.contains(column(index))
                                ? Finding.shown(row.get(column(index)))
                                : MemberDescription.UNASSIGNED)
                    .toList();
            byPlace.computeIfAbsent(place, unused -> new TreeSet<>()).add(value);
            anywhere
                .computeIfAbsent(place.subList(0, others.size()), unused -> new HashSet<>())
                .add(value);
          }
        });
    Map<List<String>, Integer> gaps = new HashMap<>();
    byPlace.forEach(
        (place, here) -> {
          Set<Integer> used = requireNonNull(anywhere.get(place.subList(0, others.size())));
          here.stream()
              .filter(
                  value ->
                      Collections.disjoint(here, totals.preferredTo(value))
                          && !Collections.disjoint(used, totals.preferredTo(value)))
              .findFirst()
              .ifPresent(value -> gaps.put(place, value));
        });
    return gaps.keySet().stream()
        .min(Comparator.comparing(Object::toString))
        .map(
            place ->
                warning(totals, gaps.size(), terms.get(requireNonNull(gaps.get(place))), place));
  }

  private Select places(Level base, List<Level> columns, List<Clause> scope) {
    List<Clause> pattern =
        new ArrayList<>(
            Clause.concat(mappings.apply(base).link().between(OBSERVATION, VALUE), scope));
    List<Var> keys = new ArrayList<>(List.of(VALUE));
    for (Level level : columns) {
      Var key = column(keys.size() - 1);
      List<Clause> values = mappings.apply(level).link().between(OBSERVATION, key);
      pattern.addAll(
          mappings.apply(level).members().hasUnassigned()
              ? List.of(new Clause.Maybe(values))
              : values);
      keys.add(key);
    }
    return Select.of(facts.inside(pattern), keys).withoutRepeats();
  }

  private static Var column(int index) {
    return Var.alloc("place" + index);
  }

  private static Warning warning(Totals totals, int places, Node value, List<String> place) {
    String name = totals.base().dimension().name();
    return new Warning(
        "partial-totals",
        (totals.arePublished()
                ? "A total of " + name + " is missing beside its details"
                : "The details of " + name + " are missing beside their total")
            + " in "
            + Facts.counted(places, "cell")
            + ", such as for "
            + Finding.shown(value)
            + " at "
            + String.join(", ", place)
            + ". A sum over these and other cells leaves them out."
            + (totals.arePublished()
                ? " \"totals: details\" adds up the details everywhere."
                : ""));
  }
}
