package org.quboid.driver.metadata;

import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.quboid.cube.Cube;
import org.quboid.mdx.Resolver;

/** One load of a catalog. Its sources stay open for as long as anyone has a hold on it. */
public final class Edition {
  private final LoadedCatalog loaded;
  private final Instant read = Instant.now();
  private final AtomicInteger holds = new AtomicInteger(1);

  private final Map<Cube, Resolver> resolvers = new HashMap<>();

  private Edition(LoadedCatalog loaded) {
    this.loaded = loaded;
    loaded.cubes().forEach(cube -> resolvers.put(cube, Resolver.of(cube, Locale.ENGLISH)));
  }

  /** Returns the first hold on a load. One with a faulty formula is closed, and never served. */
  static Hold of(LoadedCatalog loaded) {
    try {
      return new Hold(new Edition(loaded));
    } catch (RuntimeException | Error failure) {
      loaded.release().run();
      throw failure;
    }
  }

  /** Returns what knows the calculated members and named sets of one of its cubes. */
  Resolver resolver(Cube cube) {
    return Objects.requireNonNull(resolvers.get(cube));
  }

  Instant read() {
    return read;
  }

  LoadedCatalog loaded() {
    return loaded;
  }

  /** Returns another hold, or none if the sources are already closed. */
  public Optional<Hold> hold() {
    return holds.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0
        ? Optional.empty()
        : Optional.of(new Hold(this));
  }

  /** Keeps an edition open. Closing it again does nothing. */
  public static final class Hold implements AutoCloseable {
    private final Edition edition;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Hold(Edition edition) {
      this.edition = edition;
    }

    Edition edition() {
      return edition;
    }

    @Override
    public void close() {
      if (!closed.getAndSet(true) && edition.holds.decrementAndGet() == 0) {
        edition.loaded.release().run();
      }
    }
  }
}
