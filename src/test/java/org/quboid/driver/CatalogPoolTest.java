package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quboid.algebra.BackEnd;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.driver.metadata.LoadedCatalog;
import org.quboid.engine.Provenance;

class CatalogPoolTest {
  private final List<String> events = new CopyOnWriteArrayList<>();
  private final CountDownLatch slowBegun = new CountDownLatch(1);
  private final CompletableFuture<Void> slowMayEnd = new CompletableFuture<>();
  private final CatalogPool pool = new CatalogPool((settings, progress) -> load(settings.name()));

  private LoadedCatalog load(String name) {
    events.add("load " + name);
    if (name.equals("broken")) {
      throw QuboidException.invalid("Broken.");
    }
    if (name.equals("slow")) {
      slowBegun.countDown();
      slowMayEnd.join();
    }
    BackEnd none =
        (subcube, context) -> {
          throw new AssertionError();
        };
    return new LoadedCatalog(
        name,
        List.of(),
        optimizer -> none,
        List.of(),
        null,
        Provenance.live(),
        () -> events.add("release " + name));
  }

  private Lease lease(String... names) {
    return pool.lease(
        Stream.of(names).map(name -> new CatalogSettings(name, List.of(name), List.of())).toList(),
        Progress.NONE);
  }

  @Test
  void releasesACatalogWithItsLastLeaseHoweverOftenOneIsClosed() {
    Lease first = lease("a");
    Lease share = first.share().orElseThrow();
    Lease second = lease("a", "b");
    first.close();
    first.close();
    second.close();
    assertThat(first.share()).isEmpty();
    assertThat(events).containsExactly("load a", "load b", "release b");
    share.close();
    assertThat(events).endsWith("release b", "release a");
  }

  @Test
  void aFailedLoadKeepsNothingAndIsTriedAgain() {
    assertThatThrownBy(() -> lease("a", "broken")).hasMessage("Broken.");
    assertThatThrownBy(() -> lease("broken")).hasMessage("Broken.");
    assertThat(events).containsExactly("load a", "load broken", "release a", "load broken");
  }

  @Test
  void aSlowLoadIsDoneOnceAndHoldsUpNoOtherCatalog() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Future<Lease> first = threads.submit(() -> lease("slow"));
      Future<Lease> second = threads.submit(() -> lease("slow"));
      slowBegun.await();
      lease("quick").close();
      slowMayEnd.complete(null);
      assertThat(first.get().catalogs().get(0)).isSameAs(second.get().catalogs().get(0));
      assertThat(events).containsExactly("load slow", "load quick", "release quick");
    } finally {
      threads.shutdownNow();
    }
  }
}
