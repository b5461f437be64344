package org.quboid.bench;

import java.util.List;

/**
 * What to measure.
 *
 * @param optimizers as the driver names them; the last is compared with each of the others
 * @param runs how often a quick query runs
 * @param cap in seconds
 * @param streams of the throughput test, or 0 for none
 */
public record Plan(
    List<String> optimizers,
    List<Language> languages,
    List<SsbQuery> queries,
    int runs,
    int cap,
    int streams,
    boolean firstAnswer) {
  String subject() {
    return optimizers.get(optimizers.size() - 1);
  }

  List<String> baselines() {
    return optimizers.subList(0, optimizers.size() - 1);
  }
}
