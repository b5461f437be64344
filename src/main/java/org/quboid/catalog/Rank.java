package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** The place that a schema gives a dimension or a measure. Those without one come last. */
record Rank(Optional<BigDecimal> order) {
  private static final Comparator<Rank> ORDER =
      Comparator.comparing(
          rank -> rank.order().orElse(null),
          Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()));

  Rank earlier(Rank other) {
    return ORDER.compare(this, other) <= 0 ? this : other;
  }

  /** Sorts named resources by rank, else by name. */
  static List<Map.Entry<Node, String>> sort(Map<Node, String> names, Map<Node, Rank> ranks) {
    return names.entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<Node, String> entry) -> requireNonNull(ranks.get(entry.getKey())),
                    ORDER)
                .thenComparing(Map.Entry::getValue, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }
}
