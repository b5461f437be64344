package org.quboid.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.quboid.catalog.Finding;
import org.quboid.catalog.Totals;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/** Totals that the data marks, where the user has not chosen what counts or where they overlap. */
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
      for (String code : List.of("published-totals", "overlapping-totals")) {
        for (String message : subject.warnings(code)) {
          if (message.contains(" of " + dimension.name() + " ") && !members.isEmpty()) {
            BigDecimal details =
                figures.sum(
                    figures.by(base).stream()
                        .filter(row -> totals.below(row.member(0).ordinal()).isEmpty()));
            boolean overlap = code.equals("overlapping-totals");
            findings.add(
                Finding.of(code, message)
                    .counting(members.size(), members.get(0).uniqueName())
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
                        overlap
                            ? "Count the details."
                            : "Confirm the choice, or write details or add in its place.")
                    .configured(
                        subject
                            .lines()
                            .dimension(
                                dimension, overlap ? "totals: details" : "totals: published")));
          }
        }
      }
    }
    return findings;
  }
}
