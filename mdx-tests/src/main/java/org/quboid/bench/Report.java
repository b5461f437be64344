package org.quboid.bench;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.quboid.ssb.Sizes;

/** Prints the results in Markdown, each as soon as it is known. */
final class Report {
  private final Markdown out;
  private final Plan plan;
  private final double scale;
  private final List<String> faults = new ArrayList<>();

  Report(PrintWriter out, Plan plan, double scale) {
    this.out = new Markdown(out);
    this.plan = plan;
    this.scale = scale;
  }

  void begin(String store) {
    out.print(
        "## Star Schema Benchmark on "
            + store
            + ", scale "
            + BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString());
    out.paragraph(
        String.format(
            Locale.ROOT,
            "%,d made-up observations, %d cores, Java %d. Times are in seconds. \"(cap)\" marks a"
                + " figure in which a query counts as the cap of %d s.",
            Sizes.at(scale).lines(),
            Runtime.getRuntime().availableProcessors(),
            Runtime.version().feature(),
            plan.cap()));
  }

  void firstAnswer(String query, Outcome outcome) {
    note("First answer", outcome);
    out.paragraph(
        "From the start of a JVM with a 1 GB heap to the first answer ("
            + query
            + "): "
            + outcome.time().map(seconds -> seconds + " s").orElse("none")
            + ".");
  }

  void beginTimes(Language language) {
    out.paragraph("### " + language);
    List<String> header = new ArrayList<>(List.of("Query", "Rows"));
    header.addAll(plan.optimizers());
    plan.baselines().forEach(baseline -> header.add(baseline + " / " + plan.subject()));
    out.header(header);
  }

  void query(SsbQuery query, Answer expected, Times times) {
    compared(
        query.name(),
        String.valueOf(expected.rows().size()),
        optimizer -> times.of(optimizer, query));
  }

  void endTimes(Times times) {
    compared("Geometric mean", "", times::geometricMean);
    int counted = times.comparable(plan.subject()).size();
    if (counted < plan.queries().size()) {
      out.paragraph(
          "The means and the figures below rest on the " + counted + " queries without a fault.");
    }
    for (String baseline : plan.baselines()) {
      String names =
          times.slower(plan.subject(), baseline).stream()
              .map(SsbQuery::name)
              .collect(joining(", "));
      out.paragraph(
          "Slower under "
              + plan.subject()
              + " than under "
              + baseline
              + ": "
              + (names.isEmpty() ? "none" : names)
              + ".");
    }
    out.header(
        List.of(
            "Optimizer",
            "Power (QpH)",
            "Throughput (QpH)",
            "Composite (QpH)",
            "Interval, " + plan.streams() + " streams"));
  }

  /** Prints TPC-H's figures, given how long the throughput test took. */
  void metrics(String optimizer, Times times, Optional<Figure> interval) {
    int queries = plan.streams() * times.comparable(optimizer).size();
    Optional<Figure> power = times.geometricMean(optimizer).map(mean -> mean.perHour(1, scale));
    Optional<Figure> throughput = interval.map(seconds -> seconds.perHour(queries, scale));
    Optional<Figure> composite =
        power.flatMap(
            first -> throughput.map(second -> Figure.geometricMean(List.of(first, second))));
    out.row(
        List.of(
            optimizer,
            Markdown.cell(power),
            Markdown.cell(throughput),
            Markdown.cell(composite),
            Markdown.cell(interval)));
  }

  /** Keeps a fault for the end. */
  void note(String where, Outcome outcome) {
    if (outcome instanceof Outcome.Fault fault) {
      faults.add("- " + where + ": " + fault.message().replaceAll("\\s+", " "));
    }
  }

  /** Returns whether there was no fault. */
  boolean end() {
    out.paragraph(
        faults.isEmpty()
            ? "Every answer that came within the cap equals that of SQL."
            : "### Faults\n\n" + String.join("\n", faults));
    return faults.isEmpty();
  }

  private void compared(String name, String rows, Function<String, Optional<Figure>> time) {
    List<String> cells = new ArrayList<>(List.of(name, rows));
    plan.optimizers()
        .forEach(
            optimizer -> cells.add(time.apply(optimizer).map(Figure::toString).orElse("fault")));
    plan.baselines()
        .forEach(
            baseline ->
                cells.add(
                    Markdown.cell(Times.ratio(time.apply(baseline), time.apply(plan.subject())))));
    out.row(cells);
  }
}
