package org.quboid.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.quboid.ssb.SsbFolder;

/** One run of the benchmark on one store. */
public final class SsbBenchmark {
  /** How many seconds each optimizer gets to warm up its own code. */
  private static final int WARM_UP = 5;

  private final Plan plan;
  private final Target store;
  private final Connections connections;
  private final Map<SsbQuery, Answer> expected;
  private final Report report;

  private SsbBenchmark(
      Plan plan,
      Target store,
      Connections connections,
      Map<SsbQuery, Answer> expected,
      Report report) {
    this.plan = plan;
    this.store = store;
    this.connections = connections;
    this.expected = expected;
    this.report = report;
  }

  /** Prints the results, and returns whether no query failed or had a wrong answer. */
  public static boolean run(Plan plan, SsbFolder data, Target store, PrintWriter out)
      throws IOException, SQLException {
    Map<SsbQuery, Answer> expected = SqlAnswers.of(data, plan.queries());
    Report report = new Report(out, plan, data.scale().orElseThrow());
    try (Connections connections = new Connections(store.source())) {
      report.begin(store.name());
      new SsbBenchmark(plan, store, connections, expected, report).run();
    }
    return report.end();
  }

  private void run() throws IOException, SQLException {
    if (plan.firstAnswer()) {
      firstAnswer();
    }
    warmUp();
    for (Language language : plan.languages()) {
      throughput(language, power(language));
    }
  }

  private void firstAnswer() throws IOException {
    SsbQuery query = plan.queries().get(0);
    Language language = plan.languages().get(0);
    Outcome outcome =
        FirstAnswer.measure(
            connections.url(plan.subject()), language, query, plan.cap(), answer(query));
    report.firstAnswer(query.name() + " in " + language, outcome);
    store.settle();
  }

  /** Brings the queries' data and members into memory, for all optimizers alike. */
  private void warmUp() throws IOException, SQLException {
    for (SsbQuery query : plan.queries()) {
      new PowerTest(1, plan.cap(), store::settle)
          .measure(runner(plan.subject(), plan.languages().get(0)), query);
    }
    PowerTest brief = new PowerTest(1, Math.min(WARM_UP, plan.cap()), store::settle);
    for (Language language : plan.languages()) {
      for (String optimizer : plan.optimizers()) {
        brief.measure(runner(optimizer, language), plan.queries().get(0));
      }
    }
  }

  private Times power(Language language) throws IOException, SQLException {
    PowerTest test = new PowerTest(plan.runs(), plan.cap(), store::settle);
    Times times = new Times();
    report.beginTimes(language);
    for (SsbQuery query : plan.queries()) {
      for (String optimizer : plan.optimizers()) {
        Outcome outcome = test.measure(runner(optimizer, language), query);
        times.add(optimizer, query, outcome);
        report.note(query.name() + " in " + language + " under " + optimizer, outcome);
      }
      report.query(query, answer(query), times);
    }
    report.endTimes(times);
    return times;
  }

  private void throughput(Language language, Times times) throws IOException, SQLException {
    for (String optimizer : plan.optimizers()) {
      Optional<Figure> interval = Optional.empty();
      Map<SsbQuery, Outcome> alone = times.comparable(optimizer);
      if (plan.streams() > 0 && !alone.isEmpty()) {
        Outcome outcome =
            new ThroughputTest(plan.streams(), plan.cap())
                .measure(runner(optimizer, language), alone);
        store.settle();
        report.note("Throughput in " + language + " under " + optimizer, outcome);
        interval = outcome.time();
      }
      report.metrics(optimizer, times, interval);
    }
  }

  private Runner runner(String optimizer, Language language) throws SQLException {
    return new DriverRunner(connections.get(optimizer), language, expected);
  }

  private Answer answer(SsbQuery query) {
    return requireNonNull(expected.get(query));
  }
}
