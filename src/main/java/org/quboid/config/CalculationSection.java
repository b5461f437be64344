package org.quboid.config;

import java.util.List;
import java.util.Map;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.NameSegment;
import org.quboid.cube.Calculation;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Named;

/** The calculated members and named sets in the YAML file. Their MDX is not read here. */
final class CalculationSection {
  private static final String MEASURES = Named.quote(Dimension.MEASURES);

  private CalculationSection() {}

  static Calculation measure(Yaml.Entry entry) {
    return member(entry, MEASURES, entry.key());
  }

  /** Reads a member whose key is its whole name, as after WITH MEMBER. */
  static Calculation member(Yaml.Entry entry) {
    Mention key = new Mention(entry.key(), entry.place());
    List<IdentifierSegment> name = MdxNames.segments(key);
    if (name.size() < 2 || !(name.get(name.size() - 1) instanceof NameSegment last)) {
      throw key.error(
          "A calculated member is named with its hierarchy, as in \"[Store].[Geo].[Benelux]\".");
    }
    String owner =
        String.join(
            ".",
            name.subList(0, name.size() - 1).stream()
                .map(
                    segment ->
                        segment instanceof NameSegment
                            ? Named.quote(segment.getName())
                            : segment.toString())
                .toList());
    return member(entry, owner.equalsIgnoreCase(MEASURES) ? MEASURES : owner, last.getName());
  }

  static Calculation set(Yaml.Entry entry) {
    return read(entry, "", entry.key(), "formula", "caption", "description", "visible");
  }

  private static Calculation member(Yaml.Entry entry, String owner, String name) {
    return read(
        entry, owner, name, "formula", "caption", "description", "format", "visible", "solveOrder");
  }

  /** A single value is the formula. */
  private static Calculation read(Yaml.Entry entry, String owner, String name, String... keys) {
    Yaml value = entry.value();
    Yaml.Fields fields =
        value.isMapping() ? value.fields(keys) : new Yaml.Fields(value, Map.of("formula", value));
    Yaml formula = fields.required("formula");
    return new Calculation(
        Naming.read(entry, fields).apply(Identity.named(name)),
        owner,
        formula.text(),
        fields.optional("format").map(Yaml::text).orElse(""),
        fields.optional("solveOrder").map(CalculationSection::solveOrder).orElse(0),
        fields.isVisible(),
        formula.place());
  }

  private static int solveOrder(Yaml value) {
    if (!value.text().matches("[+-]?[0-9]{1,9}")) {
      throw value.error("\"solveOrder\" must be a whole number, not \"" + value.text() + "\".");
    }
    return Integer.parseInt(value.text());
  }
}
