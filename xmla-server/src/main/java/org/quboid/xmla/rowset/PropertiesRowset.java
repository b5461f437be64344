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

/** The properties of each level's members, and those of cells. */
final class PropertiesRowset {
  /** A property of cells has no level, and a cube only if the request names one. */
  record Row(Optional<Cube> cube, Optional<Level> level, Property property) {
    int type() {
      return (level.isPresent() ? TypeFlag.MEMBER : TypeFlag.CELL).xmlaOrdinal();
    }
  }

  private static final List<Property> OF_CELLS =
      List.of(
          StandardCellProperty.VALUE,
          StandardCellProperty.FORMATTED_VALUE,
          StandardCellProperty.FORMAT_STRING,
          StandardCellProperty.CELL_ORDINAL);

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
          .text("PROPERTY_NAME", row -> row.property().getName())
          .text("PROPERTY_CAPTION", row -> row.property().getCaption())
          .column("DATA_TYPE", UNSIGNED_SHORT, row -> row.property().getDatatype().xmlaOrdinal())
          .blank(UNSIGNED_INT, "CHARACTER_MAXIMUM_LENGTH", "CHARACTER_OCTET_LENGTH")
          .blank(UNSIGNED_SHORT, "NUMERIC_PRECISION")
          .blank(SHORT, "NUMERIC_SCALE")
          .text("DESCRIPTION", row -> description(row.property()))
          .column("PROPERTY_CONTENT_TYPE", SHORT, row -> contentType(row.property()))
          .blank(TEXT, "SQL_COLUMN_NAME")
          .blank(UNSIGNED_SHORT, "LANGUAGE")
          .constant("PROPERTY_ORIGIN", UNSIGNED_SHORT, HierarchiesRowset.USER_DEFINED)
          .blank(TEXT, "PROPERTY_ATTRIBUTE_HIERARCHY_NAME", "PROPERTY_CARDINALITY")
          .column("PROPERTY_IS_VISIBLE", BOOLEAN, row -> row.property().isVisible())
          .blank(TEXT, "MIME_TYPE")
          .restrictBy("CATALOG_NAME", "SCHEMA_NAME", "CUBE_NAME")
          .restrictBy("DIMENSION_UNIQUE_NAME", "HIERARCHY_UNIQUE_NAME", "LEVEL_UNIQUE_NAME")
          .restrictInSource("MEMBER_UNIQUE_NAME")
          .restrictBy("PROPERTY_NAME")
          .restrictByMask("PROPERTY_TYPE", Row::type)
          .restrictBy("PROPERTY_CONTENT_TYPE")
          .restrictByMask("PROPERTY_ORIGIN", row -> HierarchiesRowset.USER_DEFINED)
          .restrictByCubeSource()
          .restrictByVisibility("PROPERTY_VISIBILITY", row -> row.property().isVisible())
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
        rows.add(new Row(Optional.of(level.cube()), Optional.of(level.part()), property));
      }
    }
    if (!ofMembers) {
      boolean located =
          Stream.of("CATALOG_NAME", "SCHEMA_NAME", "CUBE_NAME").anyMatch(scope.restrictions()::has);
      Optional<Cube> cube =
          located ? scope.cubes().stream().map(InCube::cube).findFirst() : Optional.empty();
      OF_CELLS.forEach(property -> rows.add(new Row(cube, Optional.empty(), property)));
    }
    return rows;
  }

  /** Begins with the name: olap4j's client takes properties with equal descriptions for one. */
  private static String description(Property property) {
    String text = property.getDescription();
    return text == null || text.isEmpty() ? property.getName() : property.getName() + ": " + text;
  }

  private static int contentType(Property property) {
    return Objects.requireNonNullElse(property.getContentType(), Property.ContentType.REGULAR)
        .xmlaOrdinal();
  }

  private static Column.Getter<Row> ofCube(Function<Cube, String> name) {
    return row -> row.cube().map(name).orElse(null);
  }

  private static Column.Getter<Row> ofLevel(Function<Level, String> name) {
    return row -> row.level().map(name).orElse(null);
  }
}
