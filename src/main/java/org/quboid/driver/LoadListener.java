package org.quboid.driver;

/** Hears how the loading of sources is getting on. Tasks follow one another and never nest. */
public interface LoadListener {
  /** Starts a task of {@code total} units, or of unknown size if that is negative. */
  void begin(String task, long total);

  /** Reports that {@code amount} more units of the task are done. */
  void advance(long amount);

  void end();
}
