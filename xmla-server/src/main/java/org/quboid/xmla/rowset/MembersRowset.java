package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_INT;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.quboid.driver.QuboidMetadata;

/** The members of levels, or the members that are named and their relatives. */
final class MembersRowset {
  static final Rowset<InCube<Member>> ROWSET =
      RowsetBuilder.inCubes("MDSCHEMA_MEMBERS", MembersRowset::members)
          .text("DIMENSION_UNIQUE_NAME", row -> row.part().getDimension().getUniqueName())
          .text("HIERARCHY_UNIQUE_NAME", row -> row.part().getHierarchy().getUniqueName())
          .text("LEVEL_UNIQUE_NAME", row -> row.part().getLevel().getUniqueName())
          .column("LEVEL_NUMBER", UNSIGNED_INT, row -> row.part().getLevel().getDepth())
          .column("MEMBER_ORDINAL", UNSIGNED_INT, row -> row.part().getOrdinal())
          .text("MEMBER_NAME", InCube::name)
          .text("MEMBER_UNIQUE_NAME", InCube::uniqueName)
          .column("MEMBER_TYPE", INT, value(StandardMemberProperty.MEMBER_TYPE))
          .blank(ColumnType.UUID, "MEMBER_GUID")
          .text("MEMBER_CAPTION", InCube::caption)
          .column("CHILDREN_CARDINALITY", UNSIGNED_INT, row -> row.part().getChildMemberCount())
          .column("PARENT_LEVEL", UNSIGNED_INT, value(StandardMemberProperty.PARENT_LEVEL))
          .text("PARENT_UNIQUE_NAME", value(StandardMemberProperty.PARENT_UNIQUE_NAME))
          .column("PARENT_COUNT", UNSIGNED_INT, value(StandardMemberProperty.PARENT_COUNT))
          .text("DESCRIPTION", value(StandardMemberProperty.DESCRIPTION))
          .text("EXPRESSION", row -> QuboidMetadata.formula(row.part()).orElse(null))
          .text("MEMBER_KEY", value(StandardMemberProperty.MEMBER_KEY))
          .constant("IS_PLACEHOLDERMEMBER", BOOLEAN, false)
          .constant("IS_DATAMEMBER", BOOLEAN, false)
          .moreColumns(MembersRowset::propertyColumns)
          .restrictBy(
              "DIMENSION_UNIQUE_NAME",
              "HIERARCHY_UNIQUE_NAME",
              "LEVEL_UNIQUE_NAME",
              "LEVEL_NUMBER",
              "MEMBER_NAME")
          .restrictInSource(TEXT, "MEMBER_UNIQUE_NAME")
          .restrictBy("MEMBER_CAPTION", "MEMBER_TYPE")
          .restrictInSource(INT, "TREE_OP")
          .restrictByCubeSource()
          .build();

  private MembersRowset() {}

  private static List<InCube<Member>> members(Scope scope) throws SQLException {
    return scope.restrictions().has("MEMBER_UNIQUE_NAME")
        ? NamedMembers.find(scope)
        : Scope.parts(scope.levels(), Level::getMembers);
  }

  private static Column.Getter<InCube<Member>> value(Property property) {
    return row -> row.part().getPropertyValue(property);
  }

  /** olap4j's client has no other way to a member's IRI and attributes than a column for each. */
  private static List<Column<InCube<Member>>> propertyColumns(Scope scope) throws SQLException {
    Map<String, Map<Level, Property>> byName = new LinkedHashMap<>();
    for (InCube<Level> level : scope.levels()) {
      for (Property property : PropertiesRowset.ownProperties(level.part())) {
        // Clients look members up for every query, which must not need a remote endpoint.
        if (!QuboidMetadata.isRemote(property)) {
          byName
              .computeIfAbsent(property.getName(), name -> new HashMap<>())
              .put(level.part(), property);
        }
      }
    }
    List<Column<InCube<Member>>> columns = new ArrayList<>();
    byName.forEach(
        (name, byLevel) ->
            columns.add(new Column<>(name, TEXT, row -> ownValue(row.part(), byLevel))));
    return columns;
  }

  private static @Nullable Object ownValue(Member member, Map<Level, Property> byLevel)
      throws SQLException {
    Property property = byLevel.get(member.getLevel());
    return property == null ? null : member.getPropertyValue(property);
  }
}
