package org.quboid.check;

import java.util.ArrayList;
import java.util.List;
import org.quboid.catalog.Finding;
import org.quboid.cube.Measure;

/** Measures that no observation has, and those whose aggregate is open. */
final class MeasureChoices {
  private MeasureChoices() {}

  static List<Finding> find(Subject subject) {
    List<Finding> findings = new ArrayList<>();
    List<Measure> measures = subject.cube().measures();
    List<Measure> unused = new ArrayList<>();
    for (String message : subject.warnings("unused-measure")) {
      List<Measure> own =
          measures.stream()
              .filter(
                  measure ->
                      subject.mapping().operands(measure).stream()
                          .anyMatch(value -> message.endsWith(" for " + value.name() + ".")))
              .toList();
      List<Measure> shown = own.stream().filter(Measure::isVisible).toList();
      unused.addAll(own);
      Finding finding =
          Finding.of("unused-measure", message)
              .counting(1, own.stream().findFirst().map(Measure::uniqueName).orElse(""))
              .withEffect("Its cells are empty.");
      findings.add(
          shown.isEmpty()
              ? finding
              : finding
                  .advising("Hide it from clients.")
                  .configured(subject.lines().measures(shown, "visible: false")));
    }
    List<Measure> open =
        measures.stream()
            .filter(measure -> measure.aggregator().isUndeclared() && !unused.contains(measure))
            .toList();
    if (!open.isEmpty() && subject.figures().observations() > 0) {
      findings.add(
          Finding.of(
                  "no-aggregate",
                  "With no aggregate, or with several: "
                      + Finding.counted(open.size(), "measure")
                      + ". Each is also offered as Sum, Avg, Min and Max.")
              .counting(open.size(), open.get(0).uniqueName())
              .withEffect("Under its plain name it is empty in a cell of several observations.")
              .advising(
                  "Choose sum for amounts and counts. Rates and indices have no meaningful sum: write avg.")
              .configured(subject.lines().measures(open, "aggregate: sum")));
    }
    return findings;
  }
}
