package org.quboid.cli;

import java.util.List;
import java.util.Locale;
import org.quboid.driver.QuboidCheck;
import org.quboid.output.Text;

/** The report of a check, for people. */
final class CheckText {
  private static final int MOST_LINES = 30;

  private final StringBuilder text = new StringBuilder();
  private boolean hasLines;

  private CheckText() {}

  static String of(List<QuboidCheck.Report> reports) {
    CheckText page = new CheckText();
    reports.forEach(page::add);
    if (page.hasLines) {
      page.line(0, "");
      page.line(
          0,
          "Configuration lines go under the catalog's name in a --config file, beside \"sources\".");
      page.line(
          0,
          "Overlay lines go into a .ttl file: give it as one more SOURCE, or as the catalog's \"overlay\".");
    }
    return page.text.toString().stripLeading();
  }

  private void add(QuboidCheck.Report report) {
    line(0, "");
    line(
        0,
        "Catalog "
            + report.catalog()
            + ": "
            + counted(report.cubes().size(), "cube")
            + (report.connects() ? "" : ". The sources do not connect."));
    report.oddities().forEach(this::add);
    report.constraints().forEach(this::add);
    for (QuboidCheck.CubeReport cube : report.cubes()) {
      line(0, "");
      line(0, "Cube " + cube.name() + (cube.iri().isEmpty() ? "" : " <" + cube.iri() + ">"));
      cube.observations()
          .ifPresent(count -> line(2, "Observations in the grand total: " + number(count)));
      line(2, "Measures: " + String.join(", ", cube.measures()));
      cube.hierarchies()
          .forEach(
              (name, levels) -> line(2, "Hierarchy " + name + ": " + String.join(" > ", levels)));
      line(
          2,
          "Oddities: "
              + cube.oddities().size()
              + ". W3C constraints that fail: "
              + cube.constraints().size()
              + ".");
      cube.oddities().forEach(this::add);
      cube.constraints().forEach(this::add);
    }
  }

  private void add(QuboidCheck.Finding finding) {
    line(0, "");
    line(2, finding.code() + ": " + finding.message());
    finding.count().ifPresent(count -> field("Count:   ", number(count)));
    field("Example: ", finding.example());
    field("Effect:  ", finding.effect());
    field("Mend:    ", finding.advice());
    block("Configuration:", finding.configuration());
    block("Overlay:", finding.overlay());
  }

  private void field(String title, String value) {
    if (!value.isEmpty()) {
      line(4, title + value);
    }
  }

  private void block(String title, String lines) {
    if (!lines.isEmpty()) {
      hasLines = true;
      line(4, title);
      lines.lines().limit(MOST_LINES).forEach(each -> line(6, each));
      long more = lines.lines().count() - MOST_LINES;
      if (more > 0) {
        line(6, "# --format json has " + counted(more, "more line") + ".");
      }
    }
  }

  private void line(int indent, String content) {
    text.append(" ".repeat(indent)).append(Text.line(content)).append('\n');
  }

  private static String counted(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
