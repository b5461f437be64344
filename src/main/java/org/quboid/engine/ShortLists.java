package org.quboid.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.CubeMapping;
import org.quboid.cube.Level;

/**
 * Asks in parts where a filter lists more members than a store takes in one query.
 *
 * <p>The parts divide the members of one level among them. That level is grouped by, or each
 * observation has one member of it, so no observation comes to a cell from two parts. Under a
 * non-strict step it is a lower level than the one listed. If there is no such level, the list
 * stays whole, and the store answers or refuses it.
 */
final class ShortLists implements BackEnd {
  private final BackEnd flat;
  private final CubeMapping mapping;
  private final int longest;
  private final boolean listsAttributes;

  /** {@code listsAttributes} says whether {@code flat} turns tests of attributes into lists. */
  ShortLists(BackEnd flat, CubeMapping mapping, int longest, boolean listsAttributes) {
    this.flat = flat;
    this.mapping = mapping;
    this.longest = longest;
    this.listsAttributes = listsAttributes;
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    Condition filter = subcube.filter();
    if (total(lengths(filter).values()) <= longest) {
      return flat.answer(subcube, context);
    }
    Cuboid.Builder cuboid = new Cuboid.Builder(subcube.levels(), subcube.measures());
    new Question(subcube.levels(), context)
        .inParts(
            filter,
            part ->
                flat.answer(
                        Subcube.of(subcube.cube(), subcube.levels(), part, subcube.measures()),
                        context)
                    .rows()
                    .forEach(row -> cuboid.add(row.members(), row)));
    return cuboid.build();
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    if (total(lengths(listing.filter()).values()) <= longest) {
      return flat.list(listing, context);
    }
    Listing whole = listing.fromTheStart();
    List<Observation> first = new ArrayList<>();
    new Question(List.of(), context)
        .inParts(
            listing.filter(),
            part -> {
              first.addAll(flat.list(whole.withFilter(part), context));
              first.sort(Comparator.comparing(Observation::iri));
              first.subList((int) Math.min(first.size(), whole.limit()), first.size()).clear();
            });
    return first.stream().skip(listing.skipped()).toList();
  }

  /** Counts the terms that a filter lists on each level; for an attribute, the most it can. */
  private Map<Level, Long> lengths(Condition filter) {
    Map<Level, Long> lengths = new LinkedHashMap<>();
    for (Condition leaf : filter.leaves().toList()) {
      for (Level level : leaf.testedLevels()) {
        long length =
            leaf instanceof Condition.MemberIn list
                ? list.members().size()
                : leaf instanceof Condition.TupleIn list
                    ? list.tuples().size()
                    : listsAttributes ? level.size() : 0;
        lengths.merge(level, length, Long::sum);
      }
    }
    lengths.keySet().removeIf(Level::isAll);
    return lengths;
  }

  private static long total(Collection<Long> lengths) {
    return lengths.stream().mapToLong(Long::longValue).sum();
  }

  private final class Question {
    private final List<Level> grouped;
    private final QueryContext context;

    private final Map<Level, Optional<Division>> divisions = new HashMap<>();

    Question(List<Level> grouped, QueryContext context) {
      this.grouped = grouped;
      this.context = context;
    }

    void inParts(Condition filter, Consumer<Condition> asker) {
      ask(listsAttributes ? filter.withAttributesResolved() : filter, asker);
    }

    private void ask(Condition filter, Consumer<Condition> asker) {
      context.check();
      Optional<List<Condition>> halves = halves(filter);
      if (halves.isPresent()) {
        halves.get().forEach(half -> ask(half, asker));
      } else if (!filter.equals(Condition.never())) {
        asker.accept(filter);
      }
    }

    private Optional<List<Condition>> halves(Condition filter) {
      Map<Level, Long> lengths = lengths(filter);
      if (total(lengths.values()) > longest) {
        // Cutting the others ever finer would not shorten a list that must stay whole.
        lengths.keySet().removeIf(level -> division(level).isEmpty());
      }
      if (total(lengths.values()) <= longest) {
        return Optional.empty();
      }
      return lengths.entrySet().stream()
          .sorted(Map.Entry.<Level, Long>comparingByValue().reversed())
          .map(listed -> division(listed.getKey()).orElseThrow().divide(filter))
          .filter(parts -> !parts.equals(List.of(filter)))
          .findFirst();
    }

    private Optional<Division> division(Level listed) {
      return divisions.computeIfAbsent(
          listed,
          unused -> {
            List<Level> levels = listed.hierarchy().everyLevel();
            List<Level> downwards = levels.subList(levels.indexOf(listed), levels.size());
            return downwards.stream()
                .filter(level -> grouped.contains(level) || isProvenSingle(level))
                .findFirst()
                .or(() -> Optional.of(levels.get(levels.size() - 1)).filter(this::countsAsSingle))
                .map(Division::new);
          });
    }

    private boolean isProvenSingle(Level level) {
      return mapping.of(level).chain().stream().allMatch(step -> step.coverage().single());
    }

    /** The profile proves nothing where a store holds a triple in two graphs, but counts can. */
    private boolean countsAsSingle(Level level) {
      return observations(List.of(level)) == observations(List.of());
    }

    private long observations(List<Level> levels) {
      return flat
          .answer(Subcube.of(mapping.cube(), levels, Condition.always(), List.of()), context)
          .rows()
          .stream()
          .mapToLong(Cuboid.Row::observations)
          .sum();
    }
  }
}
