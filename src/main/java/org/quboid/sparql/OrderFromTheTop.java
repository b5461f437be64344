package org.quboid.sparql;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quboid.catalog.LevelMapping;

/**
 * S5: after the observation's own patterns come those of each dimension, the highest level first.
 */
record OrderFromTheTop(Criterion criterion) implements Pass {
  /** Each includes those before it. */
  enum Criterion {
    /** OC1: the dimensions keep their order. */
    HEIGHT,
    /** OC2: first those with a fixed member, then those with a range of members. */
    RESTRICTION,
    /** OC3: among equals, first the one whose highest level has the most members. */
    SIZE
  }

  @Override
  public Plan apply(Plan plan) {
    List<Piece> order = new ArrayList<>();
    List<Piece> last = new ArrayList<>();
    Map<LevelMapping, List<Piece>> dimensions = new LinkedHashMap<>();
    for (Piece piece : plan.pieces()) {
      level(piece)
          .map(level -> dimensions.computeIfAbsent(level.bottom(), unused -> new ArrayList<>()))
          .orElse(piece instanceof Piece.Maybe || piece instanceof Piece.Holds ? last : order)
          .add(piece);
    }
    dimensions
        .values()
        .forEach(
            pieces ->
                pieces.sort(
                    Comparator.<Piece>comparingInt(
                            piece -> -level(piece).orElseThrow().chain().size())
                        .thenComparingInt(OrderFromTheTop::rankInLevel)));
    dimensions.values().stream()
        .sorted(
            Comparator.<List<Piece>>comparingInt(
                    pieces -> criterion == Criterion.HEIGHT ? 0 : restriction(plan, pieces))
                .thenComparingInt(
                    pieces ->
                        criterion == Criterion.SIZE
                            ? -level(pieces.get(0)).orElseThrow().members().size()
                            : 0))
        .forEach(order::addAll);
    order.addAll(last);
    return plan.with(order);
  }

  /** Returns the level that a pattern on members is about. */
  private static Optional<LevelMapping> level(Piece piece) {
    if (piece instanceof Piece.Reach reach) {
      return Optional.of(reach.level()).filter(level -> level.below().isPresent());
    }
    if (piece instanceof Piece.IsMember test) {
      return Optional.of(test.level());
    }
    if (piece instanceof Piece.Describe describe) {
      return Optional.of(describe.attribute().level());
    }
    if (piece instanceof Piece.Fix fix) {
      return Optional.of(fix.attribute().level());
    }
    return piece instanceof Piece.Pin pin ? Optional.of(pin.levels().get(0)) : Optional.empty();
  }

  private static int rankInLevel(Piece piece) {
    return piece instanceof Piece.Reach ? 2 : piece instanceof Piece.IsMember ? 1 : 0;
  }

  private static int restriction(Plan plan, List<Piece> pieces) {
    if (pieces.stream()
        .anyMatch(
            piece ->
                (piece instanceof Piece.Fix fix && fix.terms().size() == 1)
                    || (piece instanceof Piece.Pin pin && pin.rows().size() == 1))) {
      return 0;
    }
    LevelMapping bottom = level(pieces.get(0)).orElseThrow().bottom();
    return pieces.stream().anyMatch(piece -> rankInLevel(piece) == 0)
            || plan.testedLevels().anyMatch(level -> level.bottom().equals(bottom))
        ? 1
        : 2;
  }
}
