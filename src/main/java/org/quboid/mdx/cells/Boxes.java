package org.quboid.mdx.cells;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Drilled;
import org.quboid.mdx.sets.Listed;
import org.quboid.mdx.sets.Product;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;
import org.quboid.mdx.sets.WholeLevel;

/** Works out which cells some sets cover, without listing the sets. */
final class Boxes {
  private final Set<Hierarchy> free;
  private final QueryContext context;

  /** Leaves the {@code free} hierarchies out of every box. */
  Boxes(Set<Hierarchy> free, QueryContext context) {
    this.free = free;
    this.context = context;
  }

  /** Returns one box for each combination of levels where some sets cross. */
  List<Box> crossing(List<TupleSet> sets) {
    List<Box> crossed = List.of(new Box(List.of()));
    for (TupleSet set : sets) {
      Collection<Box> own = of(set);
      crossed = crossed.stream().flatMap(box -> own.stream().map(box::times)).toList();
    }
    return crossed;
  }

  private Collection<Box> of(TupleSet set) {
    context.check();
    if (set instanceof WholeLevel whole) {
      return List.of(isTested(whole.level()) ? Box.whole(whole.level()) : new Box(List.of()));
    }
    if (set instanceof Product) {
      return crossing(set.parts());
    }
    Map<Set<Level>, Box> boxes = new LinkedHashMap<>();
    if (set instanceof Listed) {
      for (List<Member> tuple : set.tuples()) {
        context.check();
        List<Member> key = key(tuple);
        boxes.computeIfAbsent(new LinkedHashSet<>(Tuples.levels(key)), Box::new).add(key);
      }
    }
    List<Box> inner = set.parts().stream().flatMap(part -> of(part).stream()).toList();
    Stream<Box> deeper =
        set instanceof Drilled drilled && !free.contains(drilled.hierarchy())
            ? inner.stream().flatMap(box -> box.deeper(drilled.hierarchy()).stream())
            : Stream.empty();
    Stream.concat(inner.stream(), deeper)
        .forEach(box -> boxes.computeIfAbsent(box.levels(), Box::new).add(box));
    return boxes.values();
  }

  boolean isTested(Level level) {
    return !level.isAll() && !level.hierarchy().isMeasures() && !free.contains(level.hierarchy());
  }

  /** Returns the members of a tuple by which a row of a cuboid is known. */
  List<Member> key(List<Member> tuple) {
    return tuple.stream()
        .filter(member -> Point.narrows(member) && isTested(member.level()))
        .map(VisualTotal::plain)
        .toList();
  }
}
