package org.quboid.backends;

import org.quboid.config.EngineSettings;

/** Files that Quboid answers from a snapshot of its own making. */
record HostedColumns(String source) implements Hosted {
  @Override
  public EngineSettings.Kind engine() {
    return EngineSettings.Kind.COLUMNS;
  }
}
