package org.quboid.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.olap4j.mdx.NameSegment;
import org.quboid.cube.Presentation;

/**
 * What the user says about a hierarchy.
 *
 * @param attribute makes a new hierarchy of the values of this attribute
 * @param defaultMember a path of names, or empty
 * @param bottom the lowest level to offer
 */
public record HierarchySettings(
    Naming naming,
    Optional<Mention> attribute,
    boolean hasAll,
    String allName,
    List<Mention> defaultMember,
    Optional<Mention> bottom,
    TotalSettings totals)
    implements Refinement {
  public static HierarchySettings defaults(String hierarchy) {
    return new HierarchySettings(
        Naming.of(hierarchy, null),
        Optional.empty(),
        true,
        Presentation.ALL,
        List.of(),
        Optional.empty(),
        TotalSettings.NONE);
  }

  static HierarchySettings read(Yaml.Entry entry) {
    Yaml value = entry.value();
    Yaml.Fields fields =
        value.has("attribute")
            ? value.fields("attribute", "caption", "description", "all", "defaultMember")
            : value.fields(
                "name",
                "caption",
                "description",
                "all",
                "defaultMember",
                "bottom",
                "totals",
                "total",
                "attribute");
    return read(entry, fields, fields.mention("attribute"));
  }

  static HierarchySettings read(Yaml.Entry entry, Yaml.Fields fields, Optional<Mention> attribute) {
    String all = fields.optional("all").map(Yaml::text).orElse("true");
    boolean hasAll = !all.equalsIgnoreCase("false");
    return new HierarchySettings(
        Naming.read(entry, fields),
        attribute,
        hasAll,
        hasAll && !all.equalsIgnoreCase("true") ? all : Presentation.ALL,
        path(fields.mentions("defaultMember")),
        fields.mention("bottom"),
        TotalSettings.read(fields));
  }

  static List<Mention> path(List<Mention> given) {
    if (given.size() != 1 || !given.get(0).text().startsWith("[")) {
      return given;
    }
    return MdxNames.segments(given.get(0)).stream()
        .flatMap(
            segment ->
                segment instanceof NameSegment name
                    ? Stream.of(name)
                    : segment.getKeyParts().stream())
        .map(name -> new Mention(name.getName(), given.get(0).place()))
        .toList();
  }
}
