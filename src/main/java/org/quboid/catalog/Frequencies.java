package org.quboid.catalog;

import java.util.List;
import java.util.regex.Pattern;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Warning;

/** SDMX keeps annual, quarterly and monthly series in one data set, apart by a dimension. */
final class Frequencies {
  private static final Pattern PROPERTY = Pattern.compile("(?i).*[/#:]freq(uency)?");
  private static final Pattern CODE = Pattern.compile("(?i)(freq-)?[ASHQMWDB]");

  private Frequencies() {}

  static boolean areSeveralIn(Dimension dimension) {
    Level base = dimension.defaultHierarchy().base();
    return PROPERTY.matcher(dimension.iri()).matches()
        && base.members().stream().map(Member::name).filter(CODE.asMatchPredicate()).count() > 1;
  }

  /** Where a year is written as its first day, the calendar cannot take it for a total. */
  static List<Warning> warnings(Cube cube, Folds folds) {
    boolean nested =
        folds.totals().stream()
            .flatMap(totals -> totals.base().dimension().hierarchies().stream())
            .flatMap(hierarchy -> hierarchy.levels().stream())
            .anyMatch(level -> level.type().isTime());
    return cube.dimensions().stream()
        .filter(dimension -> !nested && areSeveralIn(dimension))
        .map(
            dimension ->
                new Warning(
                    "mixed-frequencies",
                    "The series have several frequencies, which a total adds together. Keep the dimension "
                        + dimension.name()
                        + " on an axis or in a filter."))
        .toList();
  }
}
