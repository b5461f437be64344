package org.quboid.driver.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Provenance;

class WatchTest {
  private final AtomicInteger loads = new AtomicInteger();
  private final CountDownLatch released = new CountDownLatch(1);

  private LoadedCatalog loaded(String name, boolean outdated) {
    return new LoadedCatalog(
        name,
        List.of(),
        optimizer -> null,
        List.of(),
        context -> null,
        new Provenance(Provenance.Way.COLUMNS, Optional.empty(), Optional.of(() -> outdated)),
        released::countDown);
  }

  private LoadedCatalog reload() {
    if (loads.incrementAndGet() == 1) {
      throw QuboidException.store("The made-up disk is full.", null);
    }
    return loaded("new", false);
  }

  @Test
  void aRefreshThatFailedIsTriedAgain() throws InterruptedException {
    try (SharedCatalog catalog = new SharedCatalog(loaded("old", true), this::reload);
        Watch watch = new Watch()) {
      watch.start(catalog, Duration.ofMillis(1));
      assertThat(released.await(1, TimeUnit.MINUTES)).isTrue();
      assertThat(catalog.latest().loaded().name()).isEqualTo("new");
      assertThat(loads).hasValue(2);
    }
  }
}
