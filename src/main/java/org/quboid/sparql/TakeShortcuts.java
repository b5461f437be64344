package org.quboid.sparql;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quboid.catalog.Denormalization;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Shortcut;

/**
 * Reaches a level by one link of a denormalized pattern, where the query needs none of the levels
 * between. It keeps the order of the pieces, and so comes last.
 */
final class TakeShortcuts implements Pass {
  @Override
  public Plan apply(Plan plan) {
    // The shortcuts may be in another graph than the links that they replace.
    if (plan.mapping().shortcuts().isEmpty()
        || plan.pieces().stream().anyMatch(Piece.InGraph.class::isInstance)) {
      return plan;
    }
    Set<LevelMapping> needed = needed(plan);
    Map<LevelMapping, Shortcut> taken = new HashMap<>();
    plan.mapping().shortcuts().stream()
        .filter(shortcut -> needed.contains(shortcut.level()) && fits(shortcut, plan, needed))
        .sorted(Comparator.comparing(shortcut -> rank(shortcut, plan, needed)))
        .forEach(shortcut -> taken.putIfAbsent(shortcut.level(), shortcut));
    Set<LevelMapping> skipped = new HashSet<>();
    for (Shortcut shortcut : taken.values()) {
      skipped.addAll(between(shortcut.level()));
      if (skipsBottom(shortcut, plan, needed)) {
        skipped.add(shortcut.level().bottom());
      }
    }
    List<Piece> pieces = rewrite(plan.pieces(), taken, skipped);
    return plan.ordered() ? plan.inOrder(pieces) : plan.with(pieces);
  }

  /** The full pattern wins where it saves a join. Elsewhere the star has fewer triples to read. */
  private static int rank(Shortcut shortcut, Plan plan, Set<LevelMapping> needed) {
    return skipsBottom(shortcut, plan, needed)
        ? 0
        : shortcut.pattern() == Denormalization.STAR ? 1 : 2;
  }

  /** Beside an optional shortcut, the bottom level still tells which observations are inside. */
  private static boolean skipsBottom(Shortcut shortcut, Plan plan, Set<LevelMapping> needed) {
    return shortcut.pattern() == Denormalization.FULL
        && !needed.contains(shortcut.level().bottom())
        && plan.requires(new Piece.Reach(shortcut.level()));
  }

  private static boolean fits(Shortcut shortcut, Plan plan, Set<LevelMapping> needed) {
    LevelMapping level = shortcut.level();
    List<LevelMapping> between = between(level);
    // Of two paths, one may end early. It leads to (Unassigned), which no shortcut tells.
    boolean losesPaths =
        !plan.requires(new Piece.Reach(level))
            && between.stream().anyMatch(step -> !step.coverage().single());
    if (losesPaths || between.stream().anyMatch(needed::contains)) {
      return false;
    }
    if (shortcut.pattern() == Denormalization.STAR || skipsBottom(shortcut, plan, needed)) {
      return true;
    }
    // The bottom member stays. Were there two, each would be paired with the other's ancestors.
    return !between.isEmpty() && level.bottom().coverage().single() && joinsOn(level, plan);
  }

  /** Whether a link from the observation, in the place of a level's own, meets what is bound. */
  private static boolean joinsOn(LevelMapping level, Plan plan) {
    List<Piece> pieces = plan.pieces();
    int place = pieces.indexOf(new Piece.Reach(level));
    return place < 0
        || place > pieces.indexOf(new Piece.Reach(level.bottom()))
        || (pieces.get(0) instanceof Piece.Pin pin
            && pin.levels().stream().allMatch(pinned -> pinned.chain().contains(level)));
  }

  private static List<LevelMapping> between(LevelMapping level) {
    List<LevelMapping> chain = level.chain();
    return chain.subList(1, chain.size() - 1);
  }

  /** Returns the levels that do more than lead to one other level. */
  private static Set<LevelMapping> needed(Plan plan) {
    Set<LevelMapping> needed = new HashSet<>(plan.groups());
    plan.testedLevels().forEach(needed::add);
    plan.all(Piece.Pin.class).forEach(pin -> needed.addAll(pin.levels()));
    plan.all(Piece.Describe.class).forEach(piece -> needed.add(piece.attribute().level()));
    plan.all(Piece.Fix.class).forEach(piece -> needed.add(piece.attribute().level()));
    plan.all(Piece.IsInside.class).forEach(piece -> needed.add(piece.level()));
    plan.all(Piece.Read.class).forEach(read -> plan.levelOf(read.value()).ifPresent(needed::add));
    List<Piece.Reach> reaches = plan.all(Piece.Reach.class);
    for (Piece.Reach reach : reaches) {
      List<Piece.Reach> next =
          reaches.stream()
              .filter(other -> other.level().below().filter(reach.level()::equals).isPresent())
              .toList();
      if (next.size() != 1
          || (plan.requires(reach)
              && !reach.level().coverage().complete()
              && !plan.requires(next.get(0)))) {
        needed.add(reach.level());
      }
    }
    needed.retainAll(reaches.stream().map(Piece.Reach::level).toList());
    return needed;
  }

  private static List<Piece> rewrite(
      List<Piece> pieces, Map<LevelMapping, Shortcut> taken, Set<LevelMapping> skipped) {
    List<Piece> result = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Maybe maybe) {
        List<Piece> inner = rewrite(maybe.pieces(), taken, skipped);
        result.addAll(
            inner.stream().allMatch(Piece.Maybe.class::isInstance)
                ? inner
                : List.of(new Piece.Maybe(inner)));
      } else if (piece instanceof Piece.Reach reach) {
        Shortcut shortcut = taken.get(reach.level());
        if (!skipped.contains(reach.level())) {
          result.add(shortcut == null ? piece : new Piece.Jump(shortcut));
        }
      } else if (!(piece instanceof Piece.IsMember test
          && (skipped.contains(test.level()) || taken.containsKey(test.level())))) {
        result.add(piece);
      }
    }
    return result;
  }
}
