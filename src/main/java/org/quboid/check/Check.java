package org.quboid.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.QueryContext;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Finding;
import org.quboid.catalog.Inspection;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Cube;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;

/** Checks an open catalog. */
public final class Check {
  /** Each gives findings in the place of the load's warnings of the same code. */
  private static final List<Function<Subject, List<Finding>>> RULES =
      List.of(
          Outsiders::find,
          UnmarkedTotals::find,
          NestedCodes::find,
          CountryGroups::find,
          PublishedTotals::find,
          Duplicates::find,
          MixedUnits::find,
          NonNumbers::find,
          MissingValues::find,
          Repeats::find,
          Orphans::find,
          SeveralParents::find,
          MeasureChoices::find);

  private Check() {}

  public static Report of(Engine engine, CatalogSettings settings, QueryContext context) {
    Inspection inspection = new Inspection(engine.store());
    List<Finding> oddities = new ArrayList<>();
    inTime("the gaps", oddities, () -> oddities.addAll(inspection.gaps()));
    Map<String, List<Finding>> constraints = new HashMap<>();
    Set<String> iris =
        engine.cubes().stream()
            .map(Cube::iri)
            .filter(iri -> !iri.isEmpty())
            .collect(Collectors.toSet());
    inTime(
        "the W3C constraints",
        oddities,
        () -> constraints.putAll(inspection.failedConstraints(iris)));
    List<Report.OfCube> cubes = new ArrayList<>();
    for (Cube cube : engine.localCubes()) {
      Figures figures = new Figures(engine, cube, context);
      List<Finding> own = new ArrayList<>();
      List<Long> count = new ArrayList<>();
      inTime("the observations", own, () -> count.add(figures.observations()));
      for (CubeMapping mapping : engine.catalog().cubes()) {
        if (mapping.cube().equals(cube) && !count.isEmpty()) {
          Subject subject =
              new Subject(
                  engine.store(), inspection, mapping, figures, Lines.of(settings, cube), context);
          RULES.forEach(
              rule -> inTime("one kind of oddity", own, () -> own.addAll(rule.apply(subject))));
        }
      }
      cubes.add(
          new Report.OfCube(
              cube,
              count.stream().mapToLong(Long::longValue).findFirst(),
              withWarnings(own, cube.warnings()),
              cube.iri().isEmpty() ? List.of() : constraints.getOrDefault(cube.iri(), List.of())));
    }
    boolean empty = cubes.stream().allMatch(cube -> cube.observations().equals(OptionalLong.of(0)));
    boolean connects =
        !empty
            || oddities.stream()
                .noneMatch(gap -> Set.of("no-data-set", "no-structure").contains(gap.code()));
    // That warning is the short form of the gaps.
    List<Warning> warnings =
        engine.warnings().stream()
            .filter(warning -> !warning.code().equals("disconnected"))
            .toList();
    return new Report(
        settings.name(),
        connects,
        withWarnings(oddities, warnings),
        constraints.getOrDefault("", List.of()),
        List.copyOf(cubes));
  }

  /** Returns the diagnosis of a load that found no cube. Any other failure is thrown again. */
  public static Report ofFailure(CatalogSettings settings, QuboidException failure) {
    return new Report(
        settings.name(),
        false,
        Inspection.gapsBehind(failure).orElseThrow(() -> failure),
        List.of(),
        List.of());
  }

  private static List<Finding> withWarnings(List<Finding> findings, List<Warning> warnings) {
    Set<String> covered = findings.stream().map(Finding::code).collect(Collectors.toSet());
    return Stream.concat(
            findings.stream(),
            warnings.stream()
                .filter(warning -> !covered.contains(warning.code()))
                .map(LoadWarnings::explained))
        .distinct()
        .toList();
  }

  private static void inTime(String what, List<Finding> findings, Runnable search) {
    try {
      search.run();
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.TIMEOUT
          && failure.kind() != QuboidException.Kind.UNSUPPORTED) {
        throw failure;
      }
      findings.add(Finding.of("not-checked", "Not checked: " + what + ". " + failure.reason()));
    }
  }
}
