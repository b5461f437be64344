package org.quboid.driver.rowset;

import static org.quboid.driver.jdbc.Column.absent;
import static org.quboid.driver.jdbc.Column.integer;
import static org.quboid.driver.jdbc.Column.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.metadata.Member.TreeOp;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.quboid.driver.jdbc.Column;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.LevelView;
import org.quboid.driver.metadata.MemberView;

/** Members and their properties. */
public final class MemberRows {
  private record LevelProperty(LevelView level, @Nullable String member, Property property) {}

  private MemberRows() {}

  /** Returns the members of each hierarchy by level, and then by ordinal. */
  public static Rows<MemberView> members(
      Scope scope, @Nullable String member, @Nullable Set<TreeOp> operations) throws OlapException {
    List<MemberView> members = new ArrayList<>();
    if (member == null) {
      for (LevelView level : scope.levels().toList()) {
        members.addAll(level.members());
      }
    } else {
      members.addAll(
          relatives(
              scope,
              member,
              operations == null || operations.isEmpty() ? Set.of(TreeOp.SELF) : operations));
    }
    return Rows.<MemberView>inCubes(
        MemberView::cube,
        List.of(
            standard(StandardMemberProperty.DIMENSION_UNIQUE_NAME, Column.Type.TEXT),
            standard(StandardMemberProperty.HIERARCHY_UNIQUE_NAME, Column.Type.TEXT),
            standard(StandardMemberProperty.LEVEL_UNIQUE_NAME, Column.Type.TEXT),
            standard(StandardMemberProperty.LEVEL_NUMBER, Column.Type.INTEGER),
            standard(StandardMemberProperty.MEMBER_ORDINAL, Column.Type.INTEGER),
            standard(StandardMemberProperty.MEMBER_NAME, Column.Type.TEXT),
            standard(StandardMemberProperty.MEMBER_UNIQUE_NAME, Column.Type.TEXT),
            standard(StandardMemberProperty.MEMBER_TYPE, Column.Type.INTEGER),
            standard(StandardMemberProperty.MEMBER_GUID, Column.Type.TEXT),
            standard(StandardMemberProperty.MEMBER_CAPTION, Column.Type.TEXT),
            standard(StandardMemberProperty.CHILDREN_CARDINALITY, Column.Type.INTEGER),
            standard(StandardMemberProperty.PARENT_LEVEL, Column.Type.INTEGER),
            standard(StandardMemberProperty.PARENT_UNIQUE_NAME, Column.Type.TEXT),
            standard(StandardMemberProperty.PARENT_COUNT, Column.Type.INTEGER),
            absent("TREE_OP", Column.Type.INTEGER),
            standard(StandardMemberProperty.DEPTH, Column.Type.INTEGER)),
        members);
  }

  private static Column<MemberView> standard(StandardMemberProperty property, Column.Type type) {
    return new Column<>(property.getName(), type, member -> member.getPropertyValue(property));
  }

  /** Returns the properties that levels have beyond olap4j's standard ones. */
  public static Rows<?> properties(Scope scope, @Nullable String member, NamePattern name)
      throws OlapException {
    Stream<LevelProperty> properties =
        member == null
            ? scope.levels().flatMap(level -> propertiesOf(level, null))
            : relatives(scope, member, Set.of(TreeOp.SELF)).stream()
                .flatMap(found -> propertiesOf(found.getLevel(), found.getUniqueName()));
    return Rows.<LevelProperty>inCubes(
        row -> row.level().cube(),
        List.of(
            text("DIMENSION_UNIQUE_NAME", row -> row.level().getDimension().getUniqueName()),
            text("HIERARCHY_UNIQUE_NAME", row -> row.level().getHierarchy().getUniqueName()),
            text("LEVEL_UNIQUE_NAME", row -> row.level().getUniqueName()),
            text("MEMBER_UNIQUE_NAME", LevelProperty::member),
            text("PROPERTY_NAME", row -> row.property().getName()),
            text("PROPERTY_CAPTION", row -> row.property().getCaption()),
            integer(
                "PROPERTY_TYPE",
                row -> Property.TypeFlag.getDictionary().toMask(row.property().getType())),
            integer("DATA_TYPE", row -> row.property().getDatatype().xmlaOrdinal()),
            integer("PROPERTY_CONTENT_TYPE", row -> row.property().getContentType().xmlaOrdinal()),
            Rows.description(row -> row.property().getDescription())),
        properties.filter(row -> name.matches(row.property().getName())).toList());
  }

  private static Stream<LevelProperty> propertiesOf(LevelView level, @Nullable String member) {
    return level.ownProperties().stream()
        .map(property -> new LevelProperty(level, member, property));
  }

  private static List<MemberView> relatives(Scope scope, String member, Set<TreeOp> operations)
      throws OlapException {
    List<IdentifierSegment> name = parse(member);
    Set<LevelView> levels = scope.levels().collect(Collectors.toSet());
    List<MemberView> found = new ArrayList<>();
    for (CubeView cube : scope.cubes().toList()) {
      cube.relatives(operations, name).stream()
          .filter(relative -> levels.contains(relative.getLevel()))
          .sorted(Comparator.comparingInt(MemberView::getOrdinal))
          .forEachOrdered(found::add);
    }
    return found;
  }

  private static List<IdentifierSegment> parse(String member) throws OlapException {
    try {
      return IdentifierNode.parseIdentifier(member).getSegmentList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      throw SqlState.INVALID.error(
          "'"
              + member
              + "' is not written as the name of a member, such as [Measures].[Observations].",
          malformed);
    }
  }
}
