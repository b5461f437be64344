package org.quboid.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.CellFilter;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Grain;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** Answers a subcube of a subcube, and tests aggregates, so that no back end has to. */
final class Layers implements BackEnd {
  private final BackEnd flat;

  Layers(BackEnd flat) {
    this.flat = flat;
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    Optional<Subcube> source = subcube.source().filter(cells -> mergesCellsOf(cells, subcube));
    return source.isPresent()
        ? merge(source.get(), subcube, context)
        : answer(subcube, filter(subcube, context), subcube.measures(), context);
  }

  /**
   * Whether each cell is the sum of whole cells of the source that share no observation. If not,
   * the cells that pass the source's test go back to the store as a filter.
   */
  private static boolean mergesCellsOf(Subcube source, Subcube subcube) {
    List<Level> levels = source.levels();
    Grain grain = new Grain(levels);
    return !source.having().equals(Condition.always())
        && !source.cube().hasTotals()
        && levels.stream().map(Level::dimension).distinct().count() == levels.size()
        && levels.stream()
            .allMatch(level -> level.hierarchy().isStrict() || subcube.levels().contains(level))
        && subcube.levels().stream().allMatch(grain::determines)
        && grain.decides(subcube.filter());
  }

  private Cuboid merge(Subcube source, Subcube subcube, QueryContext context) {
    // The outer filter keeps or drops whole cells, so the store may as well apply it first.
    Condition filter = Condition.allOf(List.of(source.filter(), subcube.filter()));
    Cuboid cells =
        answer(
            new Subcube(
                source.cube(),
                source.source(),
                source.levels(),
                filter,
                needed(subcube, subcube.measures()),
                source.having()),
            context);
    Cuboid.Builder merged = new Cuboid.Builder(subcube.levels(), cells.measures());
    for (Cuboid.Row row : cells.rows()) {
      merged.add(
          subcube.levels().stream().map(level -> CellFilter.ancestors(row, level).get(0)).toList(),
          row);
    }
    return CellFilter.keep(merged.build(), subcube.having(), subcube.measures());
  }

  private static List<Measure> needed(Subcube subcube, List<Measure> wanted) {
    return Stream.concat(wanted.stream(), subcube.having().testedMeasures().stream()).toList();
  }

  private Cuboid answer(
      Subcube subcube, Condition filter, List<Measure> measures, QueryContext context) {
    if (filter.equals(Condition.never())) {
      return new Cuboid.Builder(subcube.levels(), measures).build();
    }
    Condition having = subcube.having();
    List<Measure> needed = needed(subcube, measures);
    Cuboid cells =
        flat.answer(Subcube.of(subcube.cube(), subcube.levels(), filter, needed), context);
    return having.equals(Condition.always()) ? cells : CellFilter.keep(cells, having, measures);
  }

  /** Returns the condition for the paths that count: its own, and that of its source's cells. */
  private Condition filter(Subcube subcube, QueryContext context) {
    List<Condition> conditions = new ArrayList<>(List.of(subcube.filter()));
    subcube
        .source()
        .ifPresent(
            source -> {
              Condition inner = filter(source, context);
              conditions.add(inner);
              if (!source.having().equals(Condition.always()) || mayMissPaths(source)) {
                conditions.add(cellsOf(answer(source, inner, List.of(), context)));
              }
            });
    return Condition.allOf(conditions);
  }

  /** Whether a path that passes a filter may still lead to no cell. */
  private static boolean mayMissPaths(Subcube source) {
    return source.levels().stream()
            .map(Level::hierarchy)
            .anyMatch(hierarchy -> !hierarchy.isBalanced())
        || source.cube().hasTotals();
  }

  private static Condition cellsOf(Cuboid cuboid) {
    if (cuboid.rows().isEmpty()) {
      return Condition.never();
    }
    return cuboid.levels().isEmpty()
        ? Condition.always()
        : new Condition.TupleIn(
            cuboid.levels(), cuboid.rows().stream().map(Cuboid.Row::members).toList());
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    return flat.list(listing, context);
  }
}
