package org.quboid.peers;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Schema;

/** Walks all the metadata of a connection, and notes a line for each thing that it finds. */
final class Outline {
  private final List<String> lines = new ArrayList<>();

  private Outline() {}

  static List<String> of(OlapConnection connection) throws SQLException {
    Outline outline = new Outline();
    for (Catalog catalog : connection.getOlapCatalogs()) {
      for (Schema schema : catalog.getSchemas()) {
        for (Cube cube : schema.getCubes()) {
          outline.note(
              cube,
              catalog.getName(),
              schema.getName(),
              cube.getDescription(),
              cube.getSets().size());
          outline.walk(cube);
        }
      }
    }
    return outline.lines;
  }

  private void walk(Cube cube) throws SQLException {
    for (Measure measure : cube.getMeasures()) {
      note(measure, measure.getAggregator(), measure.getDatatype(), measure.isVisible());
    }
    for (Dimension dimension : cube.getDimensions()) {
      note(dimension, dimension.getDimensionType(), dimension.getDescription());
      for (Hierarchy hierarchy : dimension.getHierarchies()) {
        note(
            hierarchy,
            hierarchy.hasAll(),
            hierarchy.getDefaultMember().getUniqueName(),
            names(hierarchy.getRootMembers()),
            hierarchy.equals(dimension.getDefaultHierarchy()));
        for (Level level : hierarchy.getLevels()) {
          walk(level);
        }
      }
    }
  }

  private void walk(Level level) throws SQLException {
    List<Property> own =
        level.getProperties().stream().filter(property -> !(property instanceof Enum<?>)).toList();
    note(
        level,
        level.getDepth(),
        level.getLevelType(),
        level.getCardinality(),
        own.stream().map(Property::getName).toList());
    for (Member member : level.getMembers()) {
      Member parent = member.getParentMember();
      note(
          member,
          member.getMemberType(),
          member.getOrdinal(),
          parent == null ? null : parent.getUniqueName());
      if (member.getChildMemberCount() > 0) {
        lines.add("children " + names(member.getChildMembers()));
      }
      for (Property property : own) {
        lines.add(property.getName() + " " + member.getPropertyFormattedValue(property));
      }
    }
  }

  private static List<String> names(List<? extends Member> members) {
    return members.stream().map(Member::getUniqueName).toList();
  }

  private void note(MetadataElement element, Object... facts) {
    lines.add(
        String.join(
            " | ",
            element.getUniqueName(),
            element.getName(),
            element.getCaption(),
            Arrays.toString(facts)));
  }
}
