package org.quboid.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quboid.catalog.Finding;
import org.quboid.catalog.Totals;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * Totals that the data marks, where the user has not chosen what counts or where they overlap or
 * have gaps.
 */
final class PublishedTotals {
  private PublishedTotals() {}

  static List<Finding> find(Subject subject) {
    List<Finding> findings = new ArrayList<>();
    Figures figures = subject.figures();
    for (Totals totals : subject.mapping().folds().totals()) {
      Level base = totals.base();
      Dimension dimension = base.dimension();
      List<Member> members =
          base.members().stream()
              .filter(member -> !totals.below(member.ordinal()).isEmpty())
              .toList();
      boolean flawed =
          Stream.of("overlapping-totals", "partial-totals")
              .flatMap(code -> subject.warnings(code).stream())
              .anyMatch(message -> message.contains(" of " + dimension.name() + " "));
      for (String code : List.of("published-totals", "overlapping-totals", "partial-totals")) {
        for (String message : subject.warnings(code)) {
          if (message.contains(" of " + dimension.name() + " ")
              && !members.isEmpty()
              && totals.arePublished()) {
            BigDecimal details =
                figures.sum(
                    figures.by(base).stream()
                        .filter(row -> totals.below(row.member(0).ordinal()).isEmpty()));

            findings.add(
                Finding.of(code, message)
                    .counting(members.size(), members.get(0).name())
                    .withEffect(
                        "The total of "
                            + figures.measure().name()
                            + " is "
                            + Figures.text(figures.total())
                            + ". The details alone give "
                            + Figures.text(details)
                            + ", and both added give "
                            + Figures.text(figures.sum(figures.by(base).stream()))
                            + ".")
                    .advising(
                        flawed
                            ? "Count the details."
                            : "Confirm the choice, or write details or add in its place.")
                    .configured(
                        subject
                            .lines()
                            .dimension(
                                dimension, flawed ? "totals: details" : "totals: published")));
          }
        }
      }
    }
    return findings;
  }
}
