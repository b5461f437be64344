package org.quboid.config;

import java.util.List;
import java.util.Optional;
import org.quboid.cube.Level;

/**
 * What the user says about a level, in every hierarchy of its dimension.
 *
 * @param orderBy the attribute that orders its members
 */
public record LevelSettings(
    Naming naming,
    Optional<Level.Type> type,
    Optional<Mention> orderBy,
    List<AttributeSettings> attributes,
    List<EnrichmentSettings> remotes)
    implements Refinement {
  /** What the user says about an attribute. */
  public record AttributeSettings(Naming naming, boolean visible) implements Refinement {}

  /** The types that a user may name. */
  private enum Kind {
    REGULAR,
    YEARS,
    QUARTERS,
    MONTHS,
    WEEKS,
    DAYS
  }

  public static LevelSettings defaults(String level) {
    return new LevelSettings(
        Naming.of(level, null), Optional.empty(), Optional.empty(), List.of(), List.of());
  }

  static LevelSettings read(Yaml.Entry entry) {
    Yaml.Fields fields =
        entry
            .value()
            .fields("name", "caption", "description", "type", "orderBy", "attributes", "remotes");
    return new LevelSettings(
        Naming.read(entry, fields),
        fields.optional("type").map(type -> Level.Type.valueOf(type.choice(Kind.class).name())),
        fields.mention("orderBy"),
        fields.entries("attributes").stream().map(LevelSettings::attribute).toList(),
        fields.entries("remotes").stream().map(EnrichmentSettings::read).toList());
  }

  private static AttributeSettings attribute(Yaml.Entry entry) {
    Yaml.Fields fields = entry.value().fields("name", "caption", "description", "visible");
    return new AttributeSettings(Naming.read(entry, fields), fields.isVisible());
  }
}
