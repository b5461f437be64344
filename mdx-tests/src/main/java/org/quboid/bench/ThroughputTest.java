package org.quboid.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Runs all queries in each of several streams at once, each stream in an order of its own. */
record ThroughputTest(int streams, int cap) {
  /**
   * Returns the time of the slowest stream.
   *
   * @param alone how each query went by itself. One that reached the cap is charged it and not run.
   */
  Outcome measure(Runner runner, Map<SsbQuery, Outcome> alone) {
    ExecutorService threads = Executors.newFixedThreadPool(streams);
    try {
      List<CompletableFuture<Outcome>> started =
          IntStream.range(0, streams)
              .mapToObj(
                  stream ->
                      CompletableFuture.supplyAsync(() -> run(stream, runner, alone), threads))
              .toList();
      List<Outcome> outcomes = started.stream().map(CompletableFuture::join).toList();
      return outcomes.stream()
          .filter(outcome -> outcome.time().isEmpty())
          .findFirst()
          .orElseGet(() -> slowest(outcomes));
    } finally {
      threads.shutdown();
    }
  }

  private Outcome run(int stream, Runner runner, Map<SsbQuery, Outcome> alone) {
    List<SsbQuery> order = new ArrayList<>(alone.keySet());
    Collections.shuffle(order, new Random(stream));
    double seconds = 0;
    boolean capped = false;
    for (SsbQuery query : order) {
      Outcome before = requireNonNull(alone.get(query));
      // The streams share the machine, so each may take as many times as long.
      Outcome outcome = before.capped() ? before : runner.run(query, cap * streams);
      if (outcome instanceof Outcome.Fault fault) {
        return new Outcome.Fault("Query " + query.name() + ": " + fault.message());
      }
      seconds += outcome.time().orElseThrow().value();
      capped |= outcome.capped();
    }
    return new Outcome.Timed(new Figure(seconds, capped));
  }

  private static Outcome slowest(List<Outcome> outcomes) {
    double seconds =
        outcomes.stream()
            .mapToDouble(outcome -> outcome.time().orElseThrow().value())
            .max()
            .orElseThrow();
    return new Outcome.Timed(new Figure(seconds, outcomes.stream().anyMatch(Outcome::capped)));
  }
}
