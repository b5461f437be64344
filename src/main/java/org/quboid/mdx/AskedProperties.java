package org.quboid.mdx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.metadata.Property;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.MdxResult.MemberProperty;
import org.quboid.mdx.function.MemberProperties;
import org.quboid.mdx.syntax.Node;

/** Reads the names after DIMENSION PROPERTIES and CELL PROPERTIES. */
final class AskedProperties {
  private static final Set<String> OF_CELLS = names(Property.StandardCellProperty.values());
  private static final Set<String> OF_MEMBERS = names(Property.StandardMemberProperty.values());

  /** Clients of Analysis Services ask for these. No member here has a value for them. */
  private static final Set<String> EMPTY =
      Set.of("UNARY_OPERATOR", "CUSTOM_ROLLUP", "CUSTOM_ROLLUP_PROPERTIES", "SKIPPED_LEVELS");

  private AskedProperties() {}

  static String ofCells(Node.Name name) {
    String text = lastName(name).toUpperCase(Locale.ROOT);
    if (!OF_CELLS.contains(text)) {
      throw QuboidException.invalid(
              "There is no cell property "
                  + lastName(name)
                  + "."
                  + Spelling.suggestion(text, OF_CELLS))
          .at(name.place());
    }
    return text;
  }

  /** An attribute without its level stands for that of each level on the axis which has it. */
  static List<MemberProperty> ofMembers(
      Node.Name name, List<Hierarchy> onAxis, Lookup lookup, Locale locale) {
    try {
      List<IdentifierSegment> owner = name.segments().subList(0, name.segments().size() - 1);
      List<Level> levels =
          owner.isEmpty()
              ? onAxis.stream().flatMap(hierarchy -> hierarchy.levels().stream()).toList()
              : levelsOf(lookup.find(owner).orElseThrow(() -> lookup.unknown(owner, List.of())));
      String text = lastName(name);
      String upper = text.toUpperCase(Locale.ROOT);
      List<MemberProperty> attributes = new ArrayList<>();
      for (Level level : levels) {
        MemberProperties.attribute(level, text, locale)
            .ifPresent(attribute -> attributes.add(new MemberProperty.OfLevel(level, attribute)));
      }
      boolean standard =
          OF_MEMBERS.contains(upper)
              || EMPTY.contains(upper)
              || MemberProperties.standardNames().contains(upper);
      if (!standard && attributes.isEmpty()) {
        throw MemberProperties.unknown(text, levels);
      }
      return attributes.isEmpty()
          ? List.of(
              new MemberProperty.Standard(
                  upper,
                  !owner.isEmpty() && levels.size() == 1
                      ? Optional.of(levels.get(0))
                      : Optional.empty()))
          : attributes;
    } catch (QuboidException failure) {
      throw failure.at(name.place());
    }
  }

  private static List<Level> levelsOf(Named owner) {
    if (owner instanceof Dimension dimension) {
      return dimension.hierarchies().stream()
          .flatMap(hierarchy -> hierarchy.levels().stream())
          .toList();
    }
    if (owner instanceof Hierarchy hierarchy) {
      return hierarchy.levels();
    }
    return List.of(owner instanceof Level level ? level : ((Member) owner).level());
  }

  private static String lastName(Node.Name name) {
    IdentifierSegment last = name.last();
    return Objects.requireNonNullElse(last.getName(), last.toString());
  }

  private static Set<String> names(Property[] properties) {
    return Stream.of(properties)
        .map(property -> property.getName().toUpperCase(Locale.ROOT))
        .collect(Collectors.toUnmodifiableSet());
  }
}
