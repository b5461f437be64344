package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.quboid.algebra.QueryContext;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * How many triples each of a cube's links and guards had just before it was profiled. Counting them
 * again is cheap, and shows whether the profile still holds.
 */
public final class Census {
  private static final Var FROM = Var.alloc("from");
  private static final Var TO = Var.alloc("to");

  private final Probe probe;
  private final Map<List<Clause>, Long> counts = new ConcurrentHashMap<>();

  Census(Probe probe) {
    this.probe = probe;
  }

  long of(Link link) {
    return of(link.between(FROM, TO));
  }

  long of(Guard guard) {
    return guard.on(FROM).stream().allMatch(Clause.Filter.class::isInstance)
        ? 0
        : of(guard.on(FROM));
  }

  /** Counts again, and compares. What was not counted before has no proof to lose. */
  public boolean holds(Stream<Link> links, Stream<Guard> guards, QueryContext context) {
    Map<Var, Long> expected = new LinkedHashMap<>();
    List<Clause> counters = new ArrayList<>();
    Stream.concat(links.map(link -> link.between(FROM, TO)), guards.map(guard -> guard.on(FROM)))
        .distinct()
        .filter(counts::containsKey)
        .forEach(
            pattern -> {
              Var count = Var.alloc("count" + expected.size());
              expected.put(count, requireNonNull(counts.get(pattern)));
              counters.add(
                  new Clause.Nested(Select.of(pattern).aggregating(count, new AggCount())));
            });
    return expected.isEmpty()
        || probe.rows(Select.of(counters, List.copyOf(expected.keySet())), context).stream()
            .anyMatch(
                row ->
                    expected.entrySet().stream()
                        .allMatch(count -> Probe.whole(row, count.getKey()) == count.getValue()));
  }

  private long of(List<Clause> pattern) {
    return counts.computeIfAbsent(pattern, probe::count);
  }
}
