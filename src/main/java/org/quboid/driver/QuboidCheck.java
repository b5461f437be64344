package org.quboid.driver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Properties;
import org.olap4j.OlapException;
import org.quboid.check.Check;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.SharedCatalog;

/** What is odd in the data, what that does to totals, and how to mend it. */
public final class QuboidCheck {
  /**
   * What was found in one catalog.
   *
   * @param connects false if there is no cube, or all are empty while observations lie elsewhere
   * @param oddities those that concern no one cube
   * @param constraints the W3C integrity constraints that fail outside the cubes
   */
  public record Report(
      String catalog,
      boolean connects,
      List<Finding> oddities,
      List<Finding> constraints,
      List<CubeReport> cubes) {}

  /**
   * What was found in one cube.
   *
   * @param observations those in its grand total, unless the store could not count them in time
   * @param hierarchies for each unique name, the names of its levels from the top down
   */
  public record CubeReport(
      String name,
      String iri,
      OptionalLong observations,
      List<String> measures,
      Map<String, List<String>> hierarchies,
      List<Finding> oddities,
      List<Finding> constraints) {}

  /**
   * One oddity or failed constraint. A text that does not apply is empty. Only codes are stable.
   *
   * @param code such as {@code outsiders} or {@code IC-12}
   * @param configuration YAML that mends it, as it stands under a catalog's name
   * @param overlay Turtle that mends it
   */
  public record Finding(
      String code,
      String message,
      OptionalLong count,
      String example,
      String effect,
      String advice,
      String configuration,
      String overlay) {}

  private QuboidCheck() {}

  /** Checks a catalog of an open connection. This reads every observation, several times. */
  public static Report of(org.olap4j.metadata.Catalog catalog) throws OlapException {
    if (!(catalog instanceof CatalogView view)) {
      throw SqlState.INVALID.error("Only a catalog of Quboid's own driver can be checked.");
    }
    return offered(view.check());
  }

  /** Loads and checks each catalog of a URL. One without a cube gets a report, and no error. */
  public static List<Report> of(String url, LoadListener listener) throws OlapException {
    return Errors.translating(
        () ->
            Address.parse(url, new Properties()).catalogs().stream()
                .map(settings -> offered(check(settings, new QuboidDataSource.Relay(listener))))
                .toList());
  }

  private static org.quboid.check.Report check(CatalogSettings settings, Progress progress) {
    try (SharedCatalog catalog =
        new SharedCatalog(
            CatalogPool.load(settings, progress),
            () -> CatalogPool.load(settings, Progress.NONE))) {
      return catalog.check();
    } catch (QuboidException failure) {
      return Check.ofFailure(settings, failure);
    }
  }

  private static Report offered(org.quboid.check.Report report) {
    return new Report(
        report.catalog(),
        report.connects(),
        offered(report.oddities()),
        offered(report.constraints()),
        report.cubes().stream().map(QuboidCheck::offered).toList());
  }

  private static CubeReport offered(org.quboid.check.Report.OfCube report) {
    Map<String, List<String>> hierarchies = new LinkedHashMap<>();
    report
        .cube()
        .hierarchies()
        .forEach(
            hierarchy ->
                hierarchies.put(
                    hierarchy.uniqueName(),
                    hierarchy.levels().stream()
                        .filter(level -> !level.isAll())
                        .map(org.quboid.cube.Level::name)
                        .toList()));
    return new CubeReport(
        report.cube().name(),
        report.cube().iri(),
        report.observations(),
        report.cube().measures().stream().map(org.quboid.cube.Measure::name).toList(),
        Collections.unmodifiableMap(hierarchies),
        offered(report.oddities()),
        offered(report.constraints()));
  }

  private static List<Finding> offered(List<org.quboid.catalog.Finding> findings) {
    return findings.stream()
        .map(
            own ->
                new Finding(
                    own.code(),
                    own.message(),
                    own.count(),
                    own.example(),
                    own.effect(),
                    own.advice(),
                    own.configuration(),
                    own.overlay()))
        .toList();
  }
}
