package org.quboid.sparql;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quboid.catalog.LevelMapping;
import org.quboid.cube.Aggregator;

/**
 * Starts at the members that let the fewest observations through and walks down to those
 * observations. The other filters follow, and only then what is merely grouped or added.
 */
final class OrderBySelectivity implements Pass {
  @Override
  public Plan apply(Plan plan) {
    List<Piece.Pin> pins =
        plan.required(Piece.Pin.class).stream()
            .sorted(Comparator.comparingDouble(Piece.Pin::share))
            .toList();
    List<LevelMapping> reached =
        plan.required(Piece.Reach.class).stream().map(Piece.Reach::level).toList();
    Set<Piece> order = new LinkedHashSet<>();
    if (!pins.isEmpty()) {
      order.add(pins.get(0));
      descend(
          Collections.max(
              pins.get(0).levels(), Comparator.comparingInt(level -> level.members().size())),
          pins,
          reached,
          order);
    }
    for (Piece.Pin pin : pins) {
      pin.levels().forEach(level -> level.chain().forEach(step -> add(step, order)));
      order.add(pin);
    }
    order.add(new Piece.InDataSet());
    plan.testedLevels().forEach(level -> level.chain().forEach(step -> add(step, order)));
    plan.conditions().stream()
        .flatMap(condition -> condition.testedMeasures().stream())
        .filter(measure -> measure.aggregator() != Aggregator.OBSERVATIONS)
        .flatMap(measure -> plan.mapping().of(measure).operands().stream())
        .forEach(value -> order.add(new Piece.Read(value)));
    reached.forEach(level -> add(level, order));
    order.retainAll(plan.pieces());
    order.addAll(plan.pieces());
    return plan.inOrder(List.copyOf(order));
  }

  /** Whatever depends on the members alone is done once for each, before their observations. */
  private static void descend(
      LevelMapping start, List<Piece.Pin> pins, List<LevelMapping> reached, Set<Piece> order) {
    List<LevelMapping> chain = start.chain();
    for (int height = chain.size() - 1; height >= 0; height--) {
      LevelMapping level = chain.get(height);
      order.add(new Piece.IsMember(level));
      reached.stream()
          .filter(other -> !chain.contains(other) && other.chain().contains(level))
          .forEach(other -> add(other, order));
      pins.stream()
          .filter(pin -> pin.levels().stream().allMatch(pinned -> pinned.chain().contains(level)))
          .forEach(order::add);
      order.add(new Piece.Reach(level));
    }
  }

  private static void add(LevelMapping level, Set<Piece> order) {
    order.add(new Piece.Reach(level));
    order.add(new Piece.IsMember(level));
  }
}
