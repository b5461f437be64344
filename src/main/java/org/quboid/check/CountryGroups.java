package org.quboid.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quboid.catalog.CountryCodes;
import org.quboid.catalog.Finding;
import org.quboid.catalog.Totals;
import org.quboid.cube.Level;
import org.quboid.cube.Member;

/**
 * SDMX codes such as EU27 and EA19 beside countries. Each is a total of only some of its siblings.
 */
final class CountryGroups {

  private CountryGroups() {}

  static List<Finding> find(Subject subject) {
    List<Finding> findings = new ArrayList<>();
    Figures figures = subject.figures();
    for (Level base : figures.bases()) {
      List<Member> used =
          figures.by(base).stream()
              .map(row -> row.member(0))
              .sorted(Comparator.comparing(Member::key))
              .toList();
      Optional<Totals> totals = subject.mapping().folds().totalsOf(base.hierarchy());
      List<Member> groups =
          used.stream()
              .filter(
                  member ->
                      CountryCodes.isGroup(member.name())
                          && totals
                              .map(known -> known.below(member.ordinal()).isEmpty())
                              .orElse(true))
              .toList();
      if (!groups.isEmpty()
          && used.stream().anyMatch(member -> CountryCodes.isCountry(member.name()))) {
        findings.add(
            Finding.of(
                    "country-groups",
                    CountryCodes.warning(
                            base.dimension().name(), groups.stream().map(Member::name).toList())
                        .message())
                .counting(groups.size(), groups.get(0).uniqueName())
                .withEffect("They are " + figures.share(figures.totalOf(groups)) + ".")
                .advising(
                    "Keep the dimension on an axis or in a filter, or make each group the skos:broader of its countries in an overlay."));
      }
    }
    return findings;
  }
}
