package org.quboid.driver;

import java.nio.file.Path;
import java.util.Properties;
import org.olap4j.OlapException;
import org.quboid.columns.SnapshotWriter;
import org.quboid.driver.jdbc.Errors;

/** Builds column snapshots, which are sources of their own. It needs DuckDB on the class path. */
public final class QuboidSnapshot {
  private QuboidSnapshot() {}

  /**
   * Writes a snapshot of the catalog in which a connection to a URL would start. One that is in the
   * folder already stays whole until the new one takes its place.
   */
  public static void write(String url, Path folder, LoadListener listener) throws OlapException {
    Errors.translating(
        () -> {
          SnapshotWriter.write(
              Address.parse(url, new Properties()).firstCatalog(),
              folder,
              new QuboidDataSource.Relay(listener));
          return folder;
        });
  }
}
