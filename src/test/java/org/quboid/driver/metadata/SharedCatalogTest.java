package org.quboid.driver.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Provenance;

/** Each load has its number as its name, and ends only when the test lets it. */
@Timeout(120)
class SharedCatalogTest {
  private final List<String> released = new CopyOnWriteArrayList<>();
  private final AtomicInteger loads = new AtomicInteger();
  private final Semaphore mayEnd = new Semaphore(0);
  private final SharedCatalog catalog =
      new SharedCatalog(
          loaded("0"),
          () -> {
            String name = String.valueOf(loads.incrementAndGet());
            mayEnd.acquireUninterruptibly();
            return loaded(name);
          });

  private LoadedCatalog loaded(String name) {
    return new LoadedCatalog(
        name, List.of(), null, List.of(), null, Provenance.live(), () -> released.add(name));
  }

  private static String name(Edition edition) {
    return edition.loaded().name();
  }

  private static QuboidException changed() {
    return new QuboidException(QuboidException.Kind.CHANGED, "Changed.", null, null);
  }

  @Test
  void aRunningQueryEndsOnTheOldEditionWhichIsClosedAfterwards() {
    mayEnd.release();
    String answer =
        catalog.read(
            QueryContext.unlimited(),
            edition -> {
              catalog.refresh(QueryContext.unlimited());
              assertThat(released).isEmpty();
              return name(edition);
            });
    assertThat(answer).isEqualTo("0");
    assertThat(released).containsExactly("0");
    catalog.close();
    assertThat(released).containsExactly("0", "1");
  }

  @Test
  void simultaneousRequestsMakeOneLoadAndQueriesGoOnMeanwhile() throws Exception {
    List<Thread> requests =
        Stream.generate(() -> new Thread(() -> catalog.refresh(QueryContext.unlimited())))
            .limit(4)
            .toList();
    for (Thread request : requests) {
      request.start();
      while (request.getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(1);
      }
    }
    assertThat(catalog.read(QueryContext.unlimited(), SharedCatalogTest::name)).isEqualTo("0");
    mayEnd.release(4);
    for (Thread request : requests) {
      request.join();
    }
    assertThat(loads).hasValue(1);
    assertThat(name(catalog.latest())).isEqualTo("1");
  }

  @Test
  void aChangedStoreIsRefreshedOnceForEachQuery() {
    mayEnd.release(5);
    List<String> tried = new ArrayList<>();
    assertThatThrownBy(
            () ->
                catalog.read(
                    QueryContext.unlimited(),
                    edition -> {
                      tried.add(name(edition));
                      throw changed();
                    }))
        .hasMessage("Changed.");
    assertThat(tried).containsExactly("0", "1");
    assertThat(loads).hasValue(1);
  }

  @Test
  void aQueryThatAnotherHasRefreshedForLoadsNothing() {
    mayEnd.release(5);
    String answer =
        catalog.read(
            QueryContext.unlimited(),
            edition -> {
              if (name(edition).equals("0")) {
                catalog.refresh(QueryContext.unlimited());
                throw changed();
              }
              return name(edition);
            });
    assertThat(answer).isEqualTo("1");
    assertThat(loads).hasValue(1);
  }

  @Test
  void aTimeoutEndsTheWaitAndALoadThatEndsAfterClosingIsReleased() throws Exception {
    assertThatThrownBy(() -> catalog.refresh(new QueryContext(Duration.ofMillis(1), false)))
        .hasMessageContaining("timeout");
    catalog.close();
    mayEnd.release();
    while (released.size() < 2) {
      Thread.sleep(1);
    }
    assertThat(released).containsExactly("0", "1");
  }
}
