package org.quboid.reference;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The distinct counts that a trial configures for a cube, by their names.
 *
 * @param values the quantity whose values each counts
 * @param members the step whose members each counts
 */
record DistinctCounts(Map<String, String> values, Map<String, Plain.Step> members, String yaml) {
  static final DistinctCounts NONE = new DistinctCounts(Map.of(), Map.of(), "");

  static DistinctCounts of(Plain.DataSet dataSet, Chance chance) {
    String quantity = chance.one(dataSet.quantities()).name();
    StringBuilder yaml =
        new StringBuilder(
            "measures:\n  Values: {derive: " + quantity + ", aggregate: distinct-count}\n");
    Map<String, Plain.Step> members = new TreeMap<>();
    for (Plain.Dimension dimension : chance.some(dataSet.dimensions(), 1, 2)) {
      List<Plain.Step> steps =
          dimension.hierarchies().stream()
              .flatMap(hierarchy -> hierarchy.top().chain().stream())
              .distinct()
              .toList();
      Plain.Step step =
          chance.one(
              steps.stream()
                  .filter(
                      one ->
                          steps.stream().filter(other -> other.level().equals(one.level())).count()
                              == 1)
                  .toList());
      members.put("Members" + dimension.name(), step);
      yaml.append(
          "  Members%1$s: {distinct: %1$s|%2$s}\n"
              .formatted(dimension.name(), step.level().name()));
    }
    return new DistinctCounts(Map.of("Values", quantity), members, yaml.toString());
  }
}
