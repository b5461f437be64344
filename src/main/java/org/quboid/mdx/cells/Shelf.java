package org.quboid.mdx.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Operation;
import org.quboid.algebra.Planner;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** The cells of one combination of levels under one filter: those fetched, and those wanted. */
final class Shelf {
  /** A formula that keeps coming back for more gets whole levels after this many subcubes. */
  private static final int NARROW_FETCHES = 3;

  private record Batch(Box box, Cuboid cuboid) {}

  private final List<Level> levels;
  private final List<Restriction> filters;
  private final List<Batch> batches = new ArrayList<>();
  private final Set<Measure> wantedMeasures = new LinkedHashSet<>();
  private Box wanted;

  Shelf(List<Level> levels, List<Restriction> filters) {
    this.levels = levels;
    this.filters = filters;
    this.wanted = new Box(levels);
  }

  /** Returns the cuboid that answers for a cell, or notes the cell as wanted and returns null. */
  @Nullable Cuboid find(List<Member> cell, Measure measure) {
    for (Batch batch : batches) {
      if (batch.cuboid().measures().contains(measure) && batch.box().contains(cell)) {
        return batch.cuboid();
      }
    }
    wanted.add(cell);
    wantedMeasures.add(measure);
    return null;
  }

  /** Returns a cuboid that has all the cells of a box, if one was fetched. */
  Optional<Cuboid> covering(Box box, Collection<Measure> measures) {
    return batches.stream()
        .filter(
            batch -> batch.cuboid().measures().containsAll(measures) && batch.box().contains(box))
        .map(Batch::cuboid)
        .findFirst();
  }

  void want(Box box, Collection<Measure> measures) {
    wanted.add(box);
    wantedMeasures.addAll(measures);
  }

  boolean wantsCells() {
    return !wantedMeasures.isEmpty();
  }

  Cuboid fetch(Cube cube, BackEnd backEnd, QueryContext context) {
    if (batches.size() >= NARROW_FETCHES) {
      wanted.widenWhereItLeaves(batches.get(batches.size() - 1).box());
    }
    wanted.dropIdleLists();
    Condition all =
        Condition.allOf(
            Stream.concat(wanted.conditions(), filters.stream().map(filter -> filter.condition()))
                .toList());
    Subcube subcube =
        Planner.plan(Operation.grouping(cube, levels, all, List.copyOf(wantedMeasures)), context);
    Cuboid cuboid = backEnd.answer(subcube, context);
    batches.add(new Batch(wanted, cuboid));
    wanted = new Box(levels);
    wantedMeasures.clear();
    return cuboid;
  }
}
