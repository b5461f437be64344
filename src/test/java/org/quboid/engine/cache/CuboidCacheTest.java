package org.quboid.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.cube.Cube;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Engine;
import org.quboid.engine.cache.CuboidCache.Behind;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

class CuboidCacheTest {
  private final AtomicLong now = new AtomicLong();
  private final AtomicInteger asked = new AtomicInteger();
  private Engine engine = Cubes.open(Shop.SALES);
  private Consumer<QueryContext> delay = context -> {};

  private BackEnd cached(Behind behind, long bytes) {
    return new CuboidCache(behind, bytes, now::get)
        .over(
            (subcube, context) -> {
              asked.incrementAndGet();
              delay.accept(context);
              return engine.answer(subcube, context);
            });
  }

  private BackEnd cached(Behind behind) {
    return cached(behind, 1 << 24);
  }

  private Cube cube() {
    return engine.cubes().get(0);
  }

  private Subcube subcube(Condition filter, String... levels) {
    return Subcube.of(
        cube(),
        Stream.of(levels).map(name -> Answers.level(cube(), name)).toList(),
        filter,
        List.of(cube().defaultMeasure()));
  }

  private String ask(BackEnd cache, Condition filter, String... levels) {
    return Answers.of(
            cache.answer(subcube(filter, levels), QueryContext.unlimited()),
            cube().defaultMeasure())
        .toString();
  }

  private String ask(BackEnd cache, String... levels) {
    return ask(cache, Condition.always(), levels);
  }

  @Test
  void rollsUpAndFiltersAFinerAnswer() {
    BackEnd cache = cached(Behind.FIXED_STORE);
    ask(cache, "city", "month");
    assertThat(ask(cache, "country", "year")).isEqualTo("{DE 2024=1000, FR 2024=11, FR 2025=100}");
    assertThat(ask(cache, Answers.among(cube(), "year", "2024"), "country"))
        .isEqualTo("{DE=1000, FR=11}");
    assertThat(ask(cache, new Condition.Not(Answers.among(cube(), "city", "Lyon"))))
        .isEqualTo("{=1100}");
    Subcube count =
        Subcube.of(cube(), List.of(), Condition.always(), List.of(cube().observations()));
    assertThat(Answers.of(cache.answer(count, QueryContext.unlimited()), cube().observations()))
        .containsEntry("", "4");
    assertThat(asked).hasValue(1);
  }

  @Test
  void aFilteredAnswerServesOnlyWhatLiesInsideIt() {
    BackEnd cache = cached(Behind.FIXED_STORE);
    ask(cache, Answers.among(cube(), "country", "FR"), "city");
    assertThat(ask(cache, Answers.among(cube(), "city", "Paris"))).isEqualTo("{=100}");
    assertThat(asked).hasValue(1);
    assertThat(ask(cache, Answers.among(cube(), "city", "Paris", "Bonn"))).isEqualTo("{=1100}");
    assertThat(ask(cache, "country")).isEqualTo("{DE=1000, FR=111}");
    assertThat(ask(cache, Answers.among(cube(), "year", "2025"), "country")).isEqualTo("{FR=100}");
    assertThat(asked).hasValue(4);
  }

  @Test
  void cellsThatShareAnObservationAreNotAdded() {
    engine = Cubes.open(Shop.SALES + ":Bonn :in :FR .");
    BackEnd cache = cached(Behind.FIXED_STORE);
    assertThat(ask(cache, "country")).isEqualTo("{DE=1000, FR=1111}");
    assertThat(ask(cache)).isEqualTo("{=1111}");
  }

  @Test
  void anAverageIsTakenOverTheObservations() {
    engine = Cubes.open(Shop.SALES.replace("qb4o:Sum", "qb4o:Avg"));
    BackEnd cache = cached(Behind.FIXED_STORE);
    ask(cache, "city");
    assertThat(ask(cache, "country")).isEqualTo("{DE=1000, FR=37}");
    assertThat(asked).hasValue(1);
  }

  @Test
  void whatIsDerivedFromAnEndpointExpiresWithItsSource() {
    BackEnd cache = cached(Behind.ENDPOINT);
    ask(cache, "city", "year");
    now.addAndGet(CuboidCache.LIVE_FOR.minusSeconds(1).toNanos());
    assertThat(ask(cache, "year")).isEqualTo("{2024=1011, 2025=100}");
    assertThat(asked).hasValue(1);
    now.addAndGet(Duration.ofSeconds(2).toNanos());
    ask(cache, "year");
    assertThat(asked).hasValue(2);
  }

  @Test
  void anEndpointIsAskedForParents() {
    BackEnd cache = cached(Behind.ENDPOINT);
    ask(cache, "city");
    ask(cache, "country");
    assertThat(asked).hasValue(2);
  }

  @Test
  void whatDoesNotFitIsNotKept() {
    BackEnd cache = cached(Behind.COLUMNS, 500);
    for (int round = 0; round < 2; round++) {
      ask(cache, "city", "month");
    }
    assertThat(asked).hasValue(2);
  }

  @Test
  void whatIsKeptStaysWithinTheBound() {
    List<Condition> filters =
        Stream.of("Lyon", "Paris", "Bonn")
            .flatMap(
                city ->
                    Stream.of("2024-09", "2024-10", "2025-01")
                        .map(
                            month ->
                                Condition.allOf(
                                    List.of(
                                        new Condition.Not(Answers.among(cube(), "city", city)),
                                        new Condition.Not(Answers.among(cube(), "month", month))))))
            .toList();
    long each = engine.answer(subcube(filters.get(0)), QueryContext.unlimited()).bytes();
    for (int room : new int[] {20, 3}) {
      BackEnd cache = cached(Behind.FIXED_STORE, room * each);
      filters.forEach(filter -> ask(cache, filter));
      delay =
          context -> {
            throw QuboidException.store("It was not kept.", null);
          };
      assertThat(
              filters.stream()
                  .filter(filter -> catchThrowable(() -> ask(cache, filter)) == null)
                  .count())
          .isBetween(room > 9 ? 9L : 1L, (long) room);
      delay = context -> {};
    }
  }

  @Test
  void aFailureIsNotKept() {
    BackEnd cache = cached(Behind.ENDPOINT);
    delay =
        context -> {
          throw QuboidException.store("The reply is cut off.", null);
        };
    assertThatThrownBy(() -> ask(cache)).hasMessageContaining("cut off");
    delay = context -> {};
    assertThat(ask(cache)).isEqualTo("{=1111}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void equalRequestsRunOnceUnlessTheFirstIsCancelled(boolean cancel) throws Exception {
    BackEnd cache = cached(Behind.ENDPOINT);
    Semaphore gate = new Semaphore(0);
    delay = context -> gate.acquireUninterruptibly();
    QueryContext first = QueryContext.unlimited();
    FutureTask<Cuboid> leader = waiting(() -> cache.answer(subcube(Condition.always()), first));
    List<FutureTask<String>> followers =
        List.of(waiting(() -> ask(cache)), waiting(() -> ask(cache)));
    if (cancel) {
      first.cancel();
    }
    gate.release(3);
    for (FutureTask<String> follower : followers) {
      assertThat(follower.get()).isEqualTo("{=1111}");
    }
    assertThat(asked).hasValue(cancel ? 2 : 1);
    assertThat(catchThrowable(leader::get) != null).isEqualTo(cancel);
  }

  @Test
  void whoWaitsForAnotherKeepsItsOwnDeadline() throws Exception {
    BackEnd cache = cached(Behind.ENDPOINT);
    Semaphore gate = new Semaphore(0);
    delay = context -> gate.acquireUninterruptibly();
    FutureTask<String> leader = waiting(() -> ask(cache));
    assertThatThrownBy(
            () ->
                cache.answer(
                    subcube(Condition.always()), new QueryContext(Duration.ofMillis(30), false)))
        .hasMessageContaining("timeout");
    gate.release();
    assertThat(leader.get()).isEqualTo("{=1111}");
  }

  /** Starts work, and returns when it waits for something. */
  private static <T> FutureTask<T> waiting(Callable<T> work) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.start();
    while (!thread.getState().name().endsWith("WAITING") && !task.isDone()) {
      Thread.sleep(1);
    }
    return task;
  }
}
