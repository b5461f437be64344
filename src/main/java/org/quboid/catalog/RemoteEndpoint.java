package org.quboid.catalog;

import java.util.function.Function;
import org.quboid.config.RemoteSettings;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.endpoint.EndpointStore;

/** An endpoint that the configuration names. It is first contacted when a question needs it. */
final class RemoteEndpoint {
  private final String name;
  private final Lazy<Store> store;

  RemoteEndpoint(RemoteSettings settings) {
    this.name = settings.name();
    this.store =
        new Lazy<>(() -> EndpointStore.open(settings.url(), settings.endpoint(), System.getenv()));
  }

  /** Reads from it. A failure names it, and the level that it enriches. */
  <T> T read(Level enriched, Function<Probe, T> reader) {
    try {
      return reader.apply(new Probe(store.get()));
    } catch (QuboidException failure) {
      throw new QuboidException(
          failure.kind(),
          "The remote endpoint \"%s\", which enriches %s, cannot be used. %s"
              .formatted(name, enriched.uniqueName(), failure.reason()),
          null,
          failure);
    }
  }
}
