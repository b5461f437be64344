package org.quboid.check;

import static org.quboid.check.Subject.OBSERVATION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.quboid.catalog.Finding;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Link;
import org.quboid.cube.Level;
import org.quboid.store.syntax.Select;

/** Observations with no value for a dimension. */
final class MissingValues {
  private MissingValues() {}

  static List<Finding> find(Subject subject) {
    List<Finding> findings = new ArrayList<>();
    Figures figures = subject.figures();
    for (Level base : figures.bases()) {
      if (!base.hasUnassigned() || subject.warnings("missing-dimension").isEmpty()) {
        continue;
      }
      LevelMapping level = subject.mapping().of(base);
      List<Node> lacking =
          subject
              .rows(
                  Select.of(
                          subject.inside(
                              List.of(
                                  Subject.unless(
                                      level.link().between(OBSERVATION, Subject.VALUE)))),
                          OBSERVATION)
                      .withoutRepeats())
              .stream()
              .map(row -> row.get(OBSERVATION))
              .sorted(Comparator.comparing(Finding::shown))
              .toList();
      if (!lacking.isEmpty()) {
        boolean all = lacking.size() >= figures.observations();
        List<String> lines =
            !all && level.link() instanceof Link.Property link
                ? lacking.stream()
                    .filter(Node::isURI)
                    .map(
                        observation ->
                            Finding.line(observation, link.property(), Finding.PLACEHOLDER))
                    .toList()
                : List.of();
        findings.add(
            Finding.of(
                    "missing-dimension",
                    "Under (Unassigned): "
                        + Finding.counted(lacking.size(), "observation")
                        + " with no value for "
                        + level.name()
                        + ".")
                .counting(lacking.size(), Finding.shown(lacking.get(0)))
                .withEffect(
                    "None on the grand total. (Unassigned) has "
                        + figures.share(figures.totalOf(List.of(base.member(base.size() - 1))))
                        + ".")
                .advising(
                    all
                        ? "If they have it under another property, declare that its owl:equivalentProperty in an overlay."
                        : lines.isEmpty()
                            ? "Give them a value in the source."
                            : subject.joined(
                                "Give each a member in place of "
                                    + Finding.shown(Finding.PLACEHOLDER)
                                    + "."))
                .overlaid(lines));
      }
    }
    return findings;
  }
}
