package org.quboid.config;

import java.util.List;
import java.util.Optional;

/**
 * What the user says about published totals.
 *
 * @param members the totals that the data does not mark, each as a path of names
 */
public record TotalSettings(Optional<Rule> rule, List<List<Mention>> members) {
  static final TotalSettings NONE = new TotalSettings(Optional.empty(), List.of());

  /** What counts in a cell that has a total and its details. */
  public enum Rule {
    PUBLISHED,
    DETAILS,
    ADD
  }

  static TotalSettings read(Yaml.Fields fields) {
    return new TotalSettings(
        fields.optional("totals").map(value -> value.choice(Rule.class)),
        fields.mentions("total").stream()
            .map(member -> HierarchySettings.path(List.of(member)))
            .toList());
  }
}
