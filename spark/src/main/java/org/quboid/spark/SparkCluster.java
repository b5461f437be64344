package org.quboid.spark;

import org.quboid.columns.SqlCluster;
import org.quboid.columns.SqlEngine;

/** What the driver finds on the class path when a configuration names a Spark master. */
public final class SparkCluster implements SqlCluster {
  /** Spark allows a process one context, so this cannot belong to an instance. */
  private static final SharedContext CONTEXT = new SharedContext();

  @Override
  public SqlEngine connect(String master) {
    CONTEXT.join(master);
    return new SparkEngine(CONTEXT);
  }
}
