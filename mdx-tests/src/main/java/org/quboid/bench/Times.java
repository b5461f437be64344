package org.quboid.bench;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How each query went under each optimizer, in one language. */
final class Times {
  private final Map<String, Map<SsbQuery, Outcome>> outcomes = new LinkedHashMap<>();

  void add(String optimizer, SsbQuery query, Outcome outcome) {
    outcomes.computeIfAbsent(optimizer, unused -> new LinkedHashMap<>()).put(query, outcome);
  }

  Optional<Figure> of(String optimizer, SsbQuery query) {
    return requireNonNull(all(optimizer).get(query)).time();
  }

  /**
   * Leaves out the queries that had a fault under any optimizer, so that like is compared with
   * like.
   */
  Map<SsbQuery, Outcome> comparable(String optimizer) {
    Map<SsbQuery, Outcome> kept = new LinkedHashMap<>(all(optimizer));
    kept.keySet()
        .removeIf(query -> outcomes.keySet().stream().anyMatch(any -> of(any, query).isEmpty()));
    return kept;
  }

  Optional<Figure> geometricMean(String optimizer) {
    List<Figure> times =
        comparable(optimizer).values().stream()
            .flatMap(outcome -> outcome.time().stream())
            .toList();
    return times.isEmpty() ? Optional.empty() : Optional.of(Figure.geometricMean(times));
  }

  /** Returns the queries that took longer under {@code optimizer} than under {@code baseline}. */
  List<SsbQuery> slower(String optimizer, String baseline) {
    return all(optimizer).keySet().stream()
        .filter(
            query ->
                ratio(of(optimizer, query), of(baseline, query))
                    .filter(ratio -> ratio.value() > 1)
                    .isPresent())
        .toList();
  }

  static Optional<Figure> ratio(Optional<Figure> dividend, Optional<Figure> divisor) {
    return dividend.flatMap(figure -> divisor.map(figure::over));
  }

  private Map<SsbQuery, Outcome> all(String optimizer) {
    return requireNonNull(outcomes.get(optimizer));
  }
}
