package org.quboid.cube;

/** Hears how a long load is getting on. Tasks follow one another and never nest. */
public interface Progress {
  Progress NONE =
      new Progress() {
        @Override
        public void begin(String task, long total) {}

        @Override
        public void advance(long amount) {}

        @Override
        public void end() {}
      };

  /** Starts a task of {@code total} units, or of unknown size if that is negative. */
  void begin(String task, long total);

  void advance(long amount);

  void end();
}
