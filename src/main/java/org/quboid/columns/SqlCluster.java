package org.quboid.columns;

import java.util.ServiceLoader;
import org.quboid.cube.QuboidException;

/** Starts an engine on a cluster. A module offers one through {@link ServiceLoader}. */
public interface SqlCluster {
  /** Returns an engine that is the caller's to close. */
  SqlEngine connect(String master);

  /** Connects through the module that is on the class path. */
  static SqlEngine at(String master) {
    return ServiceLoader.load(SqlCluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.unsupported(
                    "The key \"spark\" needs the Spark module, which is not on the class path. docs/spark.md says how to build it."))
        .connect(master);
  }
}
