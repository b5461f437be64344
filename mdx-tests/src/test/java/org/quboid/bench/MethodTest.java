package org.quboid.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The arithmetic of the benchmark, on made-up times. */
class MethodTest {
  private static final SsbQuery FIRST = SsbQuery.ALL.get(0);
  private static final SsbQuery SECOND = SsbQuery.ALL.get(1);
  private static final Outcome CAPPED = new Outcome.Timed(new Figure(60, true));
  private static final Outcome FAULT = new Outcome.Fault("No.");

  private final AtomicInteger settled = new AtomicInteger();
  private final PowerTest power = new PowerTest(3, 60, settled::incrementAndGet);

  @Test
  void aQuickQueryCountsAsTheMedianOfItsRuns() throws IOException {
    assertThat(power.measure(giving(took(0.9), took(0.1), took(0.2)), FIRST)).isEqualTo(took(0.2));
    assertThat(settled).hasValue(0);
  }

  @Test
  void aSlowQueryRunsOnce() throws IOException {
    assertThat(power.measure(giving(took(20)), FIRST)).isEqualTo(took(20));
  }

  @Test
  void theStoreSettlesAfterTheCapOrAFault() throws IOException {
    assertThat(power.measure(giving(CAPPED), FIRST)).isEqualTo(CAPPED);
    assertThat(power.measure(giving(took(0.1), FAULT), FIRST)).isEqualTo(FAULT);
    assertThat(settled).hasValue(2);
  }

  @Test
  void streamsAreChargedTheCapWithoutRunningTheQuery() {
    List<SsbQuery> asked = new CopyOnWriteArrayList<>();
    Runner runner =
        (query, cap) -> {
          asked.add(query);
          return took(2);
        };

    assertThat(new ThroughputTest(2, 60).measure(runner, Map.of(FIRST, CAPPED, SECOND, took(1))))
        .isEqualTo(new Outcome.Timed(new Figure(62, true)));
    assertThat(asked).containsExactly(SECOND, SECOND);
  }

  /** The row for ES11 in Table 5 of Etcheverry and Vaisman. */
  @Test
  void throughputAndCompositeAreThePapers() {
    Figure throughput = new Figure(124.8, false).perHour(2 * 13, 1);

    assertThat(throughput.value()).isCloseTo(750.1, within(0.2));
    assertThat(Figure.geometricMean(List.of(new Figure(693.1, false), throughput)).value())
        .isCloseTo(721.0, within(0.1));
  }

  @Test
  void theReportMarksTheCapAndNamesSlowerQueries() {
    assertThat(report(CAPPED, took(0.5), took(0.6), took(2)))
        .contains(
            "| 1.1 | 0 | 60.0 (cap) | 0.500 | 120 (cap) |",
            "| Geometric mean |  | 6.00 (cap) | 1.00 | 6.00 (cap) |",
            "Slower under default than under es11: 1.2.",
            "| default | 3600 | - | - | - |");
  }

  @Test
  void aQueryWithAFaultIsInNoMean() {
    assertThat(report(FAULT, took(0.5), took(8), took(2)))
        .contains("| 1.1 | 0 | fault | 0.500 | - |", "| Geometric mean |  | 8.00 | 2.00 | 4.00 |");
  }

  @Test
  void answersDifferInAnyRowButNotInOrder() {
    Answer right = new Answer(List.of("a, 1", "b, 2"));

    assertThat(new Answer(List.of("b, 2", "a, 1")).differenceFrom(right)).isEmpty();
    assertThat(new Answer(List.of("a, 1", "b, 3")).differenceFrom(right).orElseThrow())
        .contains("(b, 3) where SQL has (b, 2)");
    assertThat(new Answer(List.of("a, 1", "b, 2", "b, 2")).differenceFrom(right)).isPresent();
  }

  private static String report(Outcome... outcomes) {
    Plan plan =
        new Plan(
            List.of("es11", "default"),
            List.of(Language.CQL),
            List.of(FIRST, SECOND),
            1,
            60,
            0,
            false);
    StringWriter text = new StringWriter();
    Report report = new Report(new PrintWriter(text), plan, 1);
    Times times = new Times();
    Runner runner = giving(outcomes);
    for (SsbQuery query : plan.queries()) {
      plan.optimizers().forEach(optimizer -> times.add(optimizer, query, runner.run(query, 60)));
      report.query(query, new Answer(List.of()), times);
    }
    report.endTimes(times);
    report.metrics("default", times, Optional.empty());
    return text.toString();
  }

  private static Runner giving(Outcome... outcomes) {
    Iterator<Outcome> next = List.of(outcomes).iterator();
    return (query, cap) -> next.next();
  }

  private static Outcome took(double seconds) {
    return new Outcome.Timed(new Figure(seconds, false));
  }
}
