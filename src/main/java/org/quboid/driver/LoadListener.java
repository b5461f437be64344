package org.quboid.driver;

/** Hears how the loading of sources is getting on. Tasks follow one another and never nest. */
public interface LoadListener {
  /** Hears nothing. */
  LoadListener NONE =
      new LoadListener() {
        @Override
        public void begin(String task, long total) {}

        @Override
        public void advance(long amount) {}

        @Override
        public void end() {}
      };

  /** Starts a task of {@code total} units, or of unknown size if that is negative. */
  void begin(String task, long total);

  /** Reports that {@code amount} more units of the task are done. */
  void advance(long amount);

  void end();
}
