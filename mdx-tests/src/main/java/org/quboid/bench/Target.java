package org.quboid.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.quboid.ssb.SsbStores;
import org.quboid.stores.Virtuoso;

/** The store that is measured, loaded and running. */
public sealed interface Target extends AutoCloseable {
  /** Opens {@code virtuoso}, {@code tdb2}, or the URL of an endpoint that has the data. */
  static Target open(String store, SsbStores stores) throws IOException {
    return switch (store) {
      case "tdb2" -> new OwnTdb2(stores.tdb2());
      case "virtuoso" -> new OwnVirtuoso(stores.virtuoso());
      default ->
          stores
              .runningVirtuoso()
              .filter(server -> server.url().equals(store))
              .<Target>map(OwnVirtuoso::new)
              .orElseGet(() -> new Elsewhere(store));
    };
  }

  String name();

  String source();

  /** Returns when the store has stopped working on queries that were given up. */
  void settle() throws IOException;

  @Override
  default void close() {}

  /** Runs in this process. */
  record OwnTdb2(Path folder) implements Target {
    @Override
    public String name() {
      return "TDB2";
    }

    @Override
    public String source() {
      return folder.toAbsolutePath().toString();
    }

    /** A query ends with its thread's call, but its garbage would burden the next. */
    @Override
    public void settle() {
      System.gc();
    }
  }

  /** Runs in the data's folder. */
  record OwnVirtuoso(Virtuoso server) implements Target {
    @Override
    public String name() {
      return "Virtuoso";
    }

    @Override
    public String source() {
      return server.url();
    }

    @Override
    public void settle() throws IOException {
      server.stopQueries();
    }

    @Override
    public void close() {
      server.close();
    }
  }

  /** An endpoint that can only be asked queries. */
  record Elsewhere(String source) implements Target {
    @Override
    public String name() {
      return "an endpoint";
    }

    /** The driver tells Virtuoso and Fuseki to stop a little after the cap. */
    @Override
    public void settle() {
      LockSupport.parkNanos(Duration.ofSeconds(5).toNanos());
    }
  }
}
