package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;
import static org.quboid.xmla.rowset.ColumnType.SHORT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_INT;
import static org.quboid.xmla.rowset.ColumnType.UNSIGNED_SHORT;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.olap4j.metadata.Property.StandardMemberProperty;
import org.olap4j.metadata.Property.TypeFlag;
import org.quboid.xmla.soap.Restrictions;

/** The properties of each level's members, and those of cells. */
final class PropertiesRowset {
  /** A property of cells has no level, and a cube only if the request names one. */
  record Row(
      Optional<Cube> cube,
      Optional<Level> level,
      String name,
      String caption,
      String description,
      int type,
      int dataType,
      boolean visible) {
    static Row of(Optional<Cube> cube, Optional<Level> level, Property property) {
      // olap4j's client takes properties with equal descriptions for one.
      String text = Objects.requireNonNullElse(property.getDescription(), "");
      return new Row(
          cube,
          level,
          property.getName(),
          property.getCaption(),
          property.getName() + (text.isEmpty() ? "" : ": " + text),
          (level.isPresent() ? TypeFlag.MEMBER : TypeFlag.CELL).xmlaOrdinal(),
          property.getDatatype().xmlaOrdinal(),
          property.isVisible());
    }

    static Row memberValue(InCube<Level> level) throws SQLException {
      return new Row(
          Optional.of(level.cube()),
          Optional.of(level.part()),
          MEMBER_VALUE,
          MEMBER_VALUE,
          MEMBER_VALUE,
          TypeFlag.MEMBER.xmlaOrdinal() | TypeFlag.SYSTEM.xmlaOrdinal(),
          MemberValue.typeOn(level.part()),
          true);
    }

    int origin() {
      return level.map(owner -> Origin.of(owner.getHierarchy())).orElse(Origin.USER_DEFINED);
    }
  }

  private static final String MEMBER_VALUE = MemberValue.PROPERTY.getName();

  private static final List<Property> OF_CELLS =
      List.of(
          StandardCellProperty.VALUE,
          StandardCellProperty.FORMATTED_VALUE,
          StandardCellProperty.FORMAT_STRING,
          StandardCellProperty.CELL_ORDINAL,
          StandardCellProperty.LANGUAGE,
          StandardCellProperty.BACK_COLOR,
          StandardCellProperty.FORE_COLOR,
          StandardCellProperty.FONT_NAME,
          StandardCellProperty.FONT_SIZE,
          StandardCellProperty.FONT_FLAGS);

  static final Rowset<Row> ROWSET =
      RowsetBuilder.of("MDSCHEMA_PROPERTIES", PropertiesRowset::rows)
          .text("CATALOG_NAME", ofCube(cube -> cube.getSchema().getCatalog().getName()))
          .text("SCHEMA_NAME", ofCube(cube -> cube.getSchema().getName()))
          .text("CUBE_NAME", ofCube(Cube::getName))
          .text("DIMENSION_UNIQUE_NAME", ofLevel(level -> level.getDimension().getUniqueName()))
          .text("HIERARCHY_UNIQUE_NAME", ofLevel(level -> level.getHierarchy().getUniqueName()))
          .text("LEVEL_UNIQUE_NAME", ofLevel(Level::getUniqueName))
          .blank(TEXT, "MEMBER_UNIQUE_NAME")
          .column("PROPERTY_TYPE", SHORT, Row::type)
          .text("PROPERTY_NAME", Row::name)
          .text("PROPERTY_CAPTION", Row::caption)
          .column("DATA_TYPE", UNSIGNED_SHORT, Row::dataType)
          .blank(UNSIGNED_INT, "CHARACTER_MAXIMUM_LENGTH", "CHARACTER_OCTET_LENGTH")
          .blank(UNSIGNED_SHORT, "NUMERIC_PRECISION")
          .blank(SHORT, "NUMERIC_SCALE")
          .text("DESCRIPTION", Row::description)
          .constant("PROPERTY_CONTENT_TYPE", SHORT, Property.ContentType.REGULAR.xmlaOrdinal())
          .blank(TEXT, "SQL_COLUMN_NAME")
          .blank(UNSIGNED_SHORT, "LANGUAGE")
          .column("PROPERTY_ORIGIN", UNSIGNED_SHORT, Row::origin)
          .blank(TEXT, "PROPERTY_ATTRIBUTE_HIERARCHY_NAME", "PROPERTY_CARDINALITY")
          .column("PROPERTY_IS_VISIBLE", BOOLEAN, Row::visible)
          .blank(TEXT, "MIME_TYPE")
          .restrictBy("CATALOG_NAME", "SCHEMA_NAME", "CUBE_NAME")
          .restrictBy("DIMENSION_UNIQUE_NAME", "HIERARCHY_UNIQUE_NAME", "LEVEL_UNIQUE_NAME")
          .restrictInSource(TEXT, "MEMBER_UNIQUE_NAME")
          .restrictBy("PROPERTY_NAME")
          .restrictByMask("PROPERTY_TYPE", Row::type)
          .restrictBy("PROPERTY_CONTENT_TYPE")
          .restrictByMask("PROPERTY_ORIGIN", Row::origin)
          .restrictByCubeSource()
          .restrictByVisibility("PROPERTY_VISIBILITY", Row::visible)
          .build();

  private PropertiesRowset() {}

  /** Leaves out the built-in properties: told of those, Excel discards what the user expands. */
  static List<Property> ownProperties(Level level) {
    return level.getProperties().stream()
        .filter(property -> !(property instanceof StandardMemberProperty))
        .toList();
  }

  private static List<Row> rows(Scope scope) throws SQLException {
    boolean ofMembers = scope.restrictions().has("MEMBER_UNIQUE_NAME");
    List<InCube<Level>> levels =
        ofMembers
            ? Scope.parts(NamedMembers.find(scope), (Member member) -> List.of(member.getLevel()))
            : scope.levels();
    List<Row> rows = new ArrayList<>();
    for (InCube<Level> level : new LinkedHashSet<>(levels)) {
      for (Property property : ownProperties(level.part())) {
        rows.add(Row.of(Optional.of(level.cube()), Optional.of(level.part()), property));
      }
      if (wantsMemberValues(scope.restrictions())) {
        rows.add(Row.memberValue(level));
      }
    }
    if (!ofMembers) {
      boolean located =
          Stream.of("CATALOG_NAME", "SCHEMA_NAME", "CUBE_NAME").anyMatch(scope.restrictions()::has);
      Optional<Cube> cube =
          located ? scope.cubes().stream().map(InCube::cube).findFirst() : Optional.empty();
      OF_CELLS.forEach(property -> rows.add(Row.of(cube, Optional.empty(), property)));
    }
    return rows;
  }

  /**
   * It is built in, so only those get it who ask for it by name, or for the system's properties.
   */
  private static boolean wantsMemberValues(Restrictions asked) {
    return asked.has("PROPERTY_NAME")
        || (asked.mask("PROPERTY_TYPE", 0) & TypeFlag.SYSTEM.xmlaOrdinal()) != 0;
  }

  private static Column.Getter<Row> ofCube(Function<Cube, String> name) {
    return row -> row.cube().map(name).orElse(null);
  }

  private static Column.Getter<Row> ofLevel(Function<Level, String> name) {
    return row -> row.level().map(name).orElse(null);
  }
}
