package org.quboid.check;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Cuboid;
import org.quboid.catalog.Finding;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Warning;

/** Measures in several units or frequencies. The load names the dimension that has them. */
final class MixedUnits {
  private static final int MOST_SHOWN = 3;
  private static final Map<String, String> KINDS =
      Map.of("mixed-units", "unit", "mixed-frequencies", "frequency");

  private MixedUnits() {}

  static List<Finding> find(Subject subject) {
    return subject.cube().warnings().stream()
        .filter(warning -> KINDS.containsKey(warning.code()))
        .map(
            warning ->
                subject.cube().dimensions().stream()
                    .filter(dimension -> isNamed(subject, dimension, warning.message()))
                    .findFirst()
                    .map(dimension -> finding(subject, dimension.defaultHierarchy(), warning))
                    .orElseGet(() -> LoadWarnings.explained(warning)))
        .toList();
  }

  private static boolean isNamed(Subject subject, Dimension dimension, String message) {
    return Stream.of(
            dimension.name(),
            subject.lines().of(dimension).naming().key(),
            dimension.iri().replaceFirst(".*[/#]", ""))
        .anyMatch(
            name ->
                message.contains("dimension " + name + " ")
                    || message.contains("attribute " + name + " "));
  }

  private static Finding finding(Subject subject, Hierarchy units, Warning warning) {
    String unnamed = "query that names no " + KINDS.get(warning.code()) + " gets ";
    Figures figures = subject.figures();
    List<Cuboid.Row> rows =
        figures.by(units.base()).stream()
            .sorted(Comparator.comparing(row -> row.member(0).key()))
            .toList();
    Finding finding =
        Finding.of(warning.code(), warning.message())
            .counting(
                rows.size(),
                rows.stream()
                    .limit(2)
                    .map(row -> row.member(0).name())
                    .collect(Collectors.joining(" and ")));
    if (!units.defaultMember().level().isAll()) {
      return finding.withEffect(
          "None in MDX, where a " + unnamed + units.defaultMember().name() + ".");
    }
    return finding
        .withEffect(
            "The total of "
                + figures.measure().name()
                + ", "
                + Figures.text(figures.total())
                + ", adds "
                + rows.stream()
                    .limit(MOST_SHOWN)
                    .map(
                        row ->
                            Figures.text(figures.sum(Stream.of(row)))
                                + " in "
                                + row.member(0).name())
                    .collect(Collectors.joining(" and "))
                + (rows.size() > MOST_SHOWN ? " and others." : "."))
        .advising("Take away All, so that an MDX " + unnamed + "the first.")
        .configured(subject.lines().hierarchy(units, "all: false"));
  }
}
