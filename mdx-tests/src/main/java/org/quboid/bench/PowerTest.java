package org.quboid.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Times one query at a time: a quick one several times, a slow one once. */
record PowerTest(int runs, int cap, Settling store) {
  /** A query is not run again once its runs have taken so many seconds. */
  private static final double ENOUGH = 3;

  /** Waits until a query that was given up has really stopped. */
  interface Settling {
    void settle() throws IOException;
  }

  /** Returns the median time, or the first fault. */
  Outcome measure(Runner runner, SsbQuery query) throws IOException {
    List<Figure> times = new ArrayList<>();
    while (times.size() < runs && times.stream().mapToDouble(Figure::value).sum() < ENOUGH) {
      Outcome outcome = runner.run(query, cap);
      if (outcome.time().isEmpty() || outcome.capped()) {
        store.settle();
        return outcome;
      }
      times.add(outcome.time().get());
    }
    return new Outcome.Timed(Figure.median(times));
  }
}
