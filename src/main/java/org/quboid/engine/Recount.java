package org.quboid.engine;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Guard;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Link;
import org.quboid.catalog.Shortcut;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;

/**
 * Keeps a live store's answers right when it changes. Lean SPARQL relies on the profile, so with
 * each answer the triples that it relied on are counted again.
 */
final class Recount implements BackEnd {
  private final CubeMapping mapping;
  private final BackEnd lean;

  Recount(CubeMapping mapping, BackEnd lean) {
    this.mapping = mapping;
    this.lean = lean;
  }

  @Override
  public Cuboid answer(Subcube subcube, QueryContext context) {
    return checked(
        () -> lean.answer(subcube, context),
        () -> profileHolds(subcube.levels(), subcube.filter(), subcube.measures(), context));
  }

  @Override
  public List<Observation> list(Listing listing, QueryContext context) {
    return checked(
        () -> lean.list(listing, context),
        () -> profileHolds(listing.levels(), listing.filter(), listing.measures(), context));
  }

  private <T> T checked(Supplier<T> question, Callable<Boolean> recount) {
    // Beside the query, since the counting takes as long as a quick one.
    FutureTask<Boolean> holds = new FutureTask<>(recount);
    Thread counter = new Thread(holds, "quboid-recount");
    counter.setDaemon(true);
    counter.start();
    try {
      T answer = question.get();
      if (outcome(holds)) {
        return answer;
      }
    } catch (QuboidException failure) {
      // A new value that is no number may be what made the store fail.
      boolean changed =
          failure.kind() == QuboidException.Kind.CHANGED
              || (failure.kind() == QuboidException.Kind.STORE && !outcome(holds));
      if (!changed) {
        throw failure;
      }
    }
    throw new QuboidException(
        QuboidException.Kind.CHANGED,
        "The data of the cube "
            + mapping.cube().name()
            + " has changed since the catalog was read.",
        null,
        null);
  }

  private static boolean outcome(Future<Boolean> holds) {
    try {
      return holds.get();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new QuboidException(
          QuboidException.Kind.CANCELLED, "The query was interrupted.", null, interrupt);
    }
  }

  /**
   * Whether one more or one less value of a dimension that is not asked for can change an answer.
   * It cannot where each observation has members and nothing else.
   */
  private static boolean decidesWhatIsInside(LevelMapping bottom) {
    return !(bottom.coverage().complete() && bottom.coverage().clean());
  }

  private boolean profileHolds(
      List<Level> asked, Condition filter, List<Measure> measures, QueryContext context) {
    List<LevelMapping> levels =
        Stream.concat(
                Stream.of(
                        asked,
                        filter.testedLevels(),
                        measures.stream()
                            .flatMap(measure -> mapping.countedBy(measure).stream())
                            .toList())
                    .flatMap(List::stream)
                    .filter(level -> !level.isAll())
                    .flatMap(level -> mapping.of(level).chain().stream()),
                mapping.bottoms().stream().filter(Recount::decidesWhatIsInside))
            .toList();
    Stream<Link> values =
        Stream.concat(measures.stream(), filter.testedMeasures().stream())
            .flatMap(measure -> mapping.operands(measure).stream())
            .map(ValueMapping::link);
    Stream<Link> shortcuts =
        mapping.shortcuts().stream()
            .filter(shortcut -> levels.contains(shortcut.level()))
            .map(Shortcut::link);
    Stream<Guard> members =
        Stream.concat(levels.stream(), mapping.bottoms().stream()).map(LevelMapping::guard);
    return mapping
        .census()
        .holds(
            Stream.of(levels.stream().map(LevelMapping::link), shortcuts, values)
                .flatMap(links -> links),
            Stream.concat(Stream.of(mapping.facts()), members),
            context);
  }
}
