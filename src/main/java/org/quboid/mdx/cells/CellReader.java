package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Partial;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.VisualTotal;

/** Reads the stored cells of one query. It notes those that it lacks, and fetches them together. */
public final class CellReader {
  /**
   * Each restriction that is sent as a filter costs its own subcubes. Past this many for the same
   * hierarchies, as in a year-to-date sum, the cells of its tuples are merged where that is right.
   */
  private static final int FILTERS_FOR_A_HIERARCHY = 2;

  private record Shape(List<Level> levels, List<Restriction> filters) {}

  private static final class Total {
    private Partial partial = Partial.EMPTY;
    private long observations;
  }

  private final Cube cube;
  private final BackEnd backEnd;
  private final QueryContext context;
  private final Map<Shape, Shelf> shelves = new LinkedHashMap<>();
  private final Map<List<Hierarchy>, Set<Restriction>> filters = new HashMap<>();
  private final Map<VisualTotal, Slice> visualTotals = new HashMap<>();
  private long misses;

  public CellReader(Cube cube, BackEnd backEnd, QueryContext context) {
    this.cube = cube;
    this.backEnd = backEnd;
    this.context = context;
  }

  /** Counts the reads that lacked a cell. What such a read returns means nothing. */
  public long misses() {
    return misses;
  }

  /** Has the slicer's restrictions sent as filters, whatever others come first. */
  public void filterBy(List<Restriction> slicer) {
    slicer.forEach(restriction -> filtersLike(restriction).add(restriction));
  }

  /** Reads a cell that has no calculated member. */
  public @Nullable Number read(Point point) {
    Measure measure = (Measure) point.measure();
    long before = misses;
    Total total = new Total();
    add(withoutVisualTotals(point), measure, total);
    return misses == before ? total.partial.finish(measure.aggregator(), total.observations) : null;
  }

  /** Fetches every cell that was missed. */
  public void fetch() {
    for (Shelf shelf : shelves.values()) {
      if (shelf.wantsCells()) {
        context.check();
        shelf.fetch(cube, backEnd, context);
      }
    }
  }

  /** Fetches a box now, and keeps it for later reads. The cuboid may hold more than was asked. */
  Cuboid fetch(Box box, List<Restriction> restrictions, Collection<Measure> measures) {
    context.check();
    List<Level> levels =
        box.levels().stream()
            .sorted(Comparator.comparingInt(level -> cube.hierarchies().indexOf(level.hierarchy())))
            .toList();
    Shelf shelf = shelf(levels, restrictions);
    return shelf
        .covering(box, measures)
        .orElseGet(
            () -> {
              shelf.want(box, measures);
              return shelf.fetch(cube, backEnd, context);
            });
  }

  private Point withoutVisualTotals(Point point) {
    Point plain = point;
    for (Member member : point.members()) {
      if (member instanceof VisualTotal total) {
        plain =
            plain.with(
                visualTotals.computeIfAbsent(
                    total, unused -> Slice.of(TupleSet.ofMembers(total.covered()))));
      }
    }
    return plain;
  }

  private void add(Point point, Measure measure, Total total) {
    for (Restriction restriction : point.restrictions()) {
      if (restriction.tuples().isEmpty()) {
        return;
      }
      if (restriction.isDisjoint() && !takeAsFilter(restriction)) {
        for (List<Member> tuple : restriction.tuples()) {
          context.check();
          add(point.with(tuple), measure, total);
        }
        return;
      }
    }
    List<Member> cell = new ArrayList<>();
    List<Level> levels = new ArrayList<>();
    for (Member member : point.members()) {
      if (Point.narrows(member)) {
        cell.add(member);
        levels.add(member.level());
      }
    }
    Cuboid cuboid = shelf(levels, point.filters()).find(cell, measure);
    if (cuboid == null) {
      misses++;
      return;
    }
    Cuboid.Row row = cuboid.row(cell).orElse(null);
    if (row != null) {
      total.partial = total.partial.merge(row.partial(measure), measure.aggregator());
      total.observations += row.observations();
    }
  }

  private boolean takeAsFilter(Restriction restriction) {
    Set<Restriction> taken = filtersLike(restriction);
    return taken.contains(restriction)
        || (taken.size() < FILTERS_FOR_A_HIERARCHY && taken.add(restriction));
  }

  private Set<Restriction> filtersLike(Restriction restriction) {
    return filters.computeIfAbsent(restriction.hierarchies(), unused -> new HashSet<>());
  }

  private Shelf shelf(List<Level> levels, List<Restriction> restrictions) {
    return shelves.computeIfAbsent(
        new Shape(levels, restrictions), unused -> new Shelf(levels, restrictions));
  }
}
