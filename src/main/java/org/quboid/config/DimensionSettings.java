package org.quboid.config;

import java.util.List;
import java.util.Optional;

/**
 * What the user says about a dimension.
 *
 * @param measure makes a new dimension of the values of this measure
 * @param attribute makes a new dimension of the values of this attribute
 * @param hierarchyOrder those that come first
 * @param totals the rule for all its hierarchies, and the totals of the first
 */
public record DimensionSettings(
    Naming naming,
    Optional<Mention> measure,
    Optional<Mention> attribute,
    List<HierarchySettings> hierarchies,
    List<Mention> hierarchyOrder,
    List<LevelSettings> levels,
    TotalSettings totals)
    implements Refinement {
  public static DimensionSettings defaults(String dimension) {
    return named(Naming.of(dimension, null));
  }

  static DimensionSettings named(Naming naming) {
    return new DimensionSettings(
        naming,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        TotalSettings.NONE);
  }

  public boolean isNew() {
    return measure.isPresent() || attribute.isPresent();
  }

  static DimensionSettings read(Yaml.Entry entry) {
    Yaml value = entry.value();
    if (value.has("measure") || value.has("attribute")) {
      return readNew(entry, value.has("measure") ? "measure" : "attribute");
    }
    Yaml.Fields fields =
        value.fields(
            "name",
            "caption",
            "description",
            "hierarchies",
            "hierarchyOrder",
            "levels",
            "totals",
            "total",
            "measure",
            "attribute");
    return new DimensionSettings(
        Naming.read(entry, fields),
        Optional.empty(),
        Optional.empty(),
        fields.entries("hierarchies").stream().map(HierarchySettings::read).toList(),
        fields.mentions("hierarchyOrder"),
        fields.entries("levels").stream().map(LevelSettings::read).toList(),
        TotalSettings.read(fields));
  }

  /** A new dimension has one hierarchy and one level, whose keys stand among its own. */
  private static DimensionSettings readNew(Yaml.Entry entry, String source) {
    Yaml.Fields fields =
        entry.value().fields(source, "caption", "description", "all", "defaultMember", "level");
    return new DimensionSettings(
        Naming.read(entry, fields),
        fields.mention("measure"),
        fields.mention("attribute"),
        List.of(HierarchySettings.read(entry, fields, Optional.empty())),
        List.of(),
        fields
            .optional("level")
            .map(level -> LevelSettings.read(new Yaml.Entry(entry.key(), level.place(), level)))
            .stream()
            .toList(),
        TotalSettings.NONE);
  }
}
