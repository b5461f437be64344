package org.quboid.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.olap4j.OlapException;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.olap4j.metadata.NamedSet;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Schema;
import org.quboid.driver.QuboidMetadata;
import org.quboid.output.Text;

/** An outline of catalogs, in the unique names that MDX takes. */
final class Description {
  private static final String UNASSIGNED = "(Unassigned)";
  private static final String IRI = "IRI";

  private final StringBuilder text = new StringBuilder();

  private Description() {}

  static String of(List<Catalog> catalogs) throws OlapException {
    Description description = new Description();
    for (Catalog catalog : catalogs) {
      description.paragraph("Catalog " + catalog.getName());
      cubes(catalog).stream()
          .findFirst()
          .flatMap(QuboidMetadata::provenance)
          .ifPresent(engine -> description.line(1, "Engine: " + engine));
      for (Cube cube : cubes(catalog)) {
        description.cube(cube);
      }
    }
    return description.text.toString();
  }

  static List<Cube> cubes(Catalog catalog) throws OlapException {
    List<Cube> cubes = new ArrayList<>();
    for (Schema schema : catalog.getSchemas()) {
      cubes.addAll(schema.getCubes());
    }
    return cubes;
  }

  private void cube(Cube cube) throws OlapException {
    paragraph("Cube " + title(cube));
    QuboidMetadata.description(cube)
        .lines()
        .filter(line -> !line.equals(cube.getCaption()))
        .forEach(line -> line(1, line));
    for (Measure measure : cube.getMeasures()) {
      boolean isDefault = measure.equals(measure.getHierarchy().getDefaultMember());
      line(
          1,
          "Measure "
              + title(measure)
              + ": "
              + aggregator(measure)
              + (isDefault ? ", the default measure" : "")
              + (measure.isVisible() ? "" : ", hidden"));
    }
    for (Dimension dimension : cube.getDimensions()) {
      if (dimension.getDimensionType() != Dimension.Type.MEASURE) {
        dimension(dimension, QuboidMetadata.calculatedMembers(cube));
      }
    }
    for (NamedSet set : cube.getSets()) {
      line(1, "Set " + title(set) + ": " + calculation(set) + (set.isVisible() ? "" : ", hidden"));
    }
  }

  private void dimension(Dimension dimension, List<Member> calculated) throws OlapException {
    line(1, "Dimension " + title(dimension));
    for (Hierarchy hierarchy : dimension.getHierarchies()) {
      line(2, "Hierarchy " + title(hierarchy) + (hierarchy.hasAll() ? "" : ": no All member"));
      if (!hierarchy.getDefaultMember().isAll()) {
        line(3, "Default member " + title(hierarchy.getDefaultMember()));
      }
      for (Level level : hierarchy.getLevels()) {
        if (level.getLevelType() != Level.Type.ALL) {
          line(3, "Level " + title(level) + ": " + members(level, calculated));
          attributes(level);
        }
      }
      for (Member member : calculated) {
        if (member.getHierarchy().equals(hierarchy)) {
          line(
              3,
              "Member "
                  + title(member)
                  + ": "
                  + calculation(member)
                  + (member.isVisible() ? "" : ", hidden"));
        }
      }
    }
  }

  private void attributes(Level level) {
    String names =
        level.getProperties().stream()
            .filter(property -> !(property instanceof Property.StandardMemberProperty))
            .map(Property::getName)
            .filter(name -> !name.equals(IRI))
            .collect(joining(", "));
    if (!names.isEmpty()) {
      line(4, "Attributes: " + names);
    }
  }

  /** Counts the members of the data apart from those that Quboid adds. */
  private static String members(Level level, List<Member> calculated) {
    boolean unassigned = QuboidMetadata.hasUnassigned(level);
    long count =
        level.getCardinality()
            - (unassigned ? 1 : 0)
            - calculated.stream().filter(member -> member.getLevel().equals(level)).count();
    return count + (count == 1 ? " member" : " members") + (unassigned ? " and " + UNASSIGNED : "");
  }

  private static String calculation(MetadataElement element) {
    return "calculated as "
        + QuboidMetadata.formula(element).orElseThrow().strip().replaceAll("\\s*\\R\\s*", " ");
  }

  private static String aggregator(Measure measure) {
    if (measure.isCalculated()) {
      return calculation(measure);
    }
    if (QuboidMetadata.isDistinctCount(measure)) {
      return "distinct-count";
    }
    Measure.Aggregator aggregator = measure.getAggregator();
    return aggregator == Measure.Aggregator.UNKNOWN
        ? "not aggregated"
        : aggregator.name().toLowerCase(Locale.ROOT);
  }

  private static String title(MetadataElement element) {
    String caption = element.getCaption();
    return element.getUniqueName()
        + (caption.equals(element.getName()) ? "" : " \"" + caption + "\"");
  }

  private void paragraph(String line) {
    text.append(text.isEmpty() ? "" : "\n");
    line(0, line);
  }

  private void line(int depth, String line) {
    text.append("  ".repeat(depth)).append(Text.line(line)).append('\n');
  }
}
