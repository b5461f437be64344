package org.quboid.xmla.rowset;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.MetadataElement;
import org.olap4j.metadata.Schema;
import org.quboid.xmla.soap.Restrictions;

/**
 * What one Discover can see. It leaves out the branches that the restrictions exclude, so that no
 * level is read in vain.
 */
record Scope(Visit visit, Restrictions restrictions) {
  /** Lists the parts of something. */
  interface Parts<W, P> {
    List<? extends P> of(W whole) throws SQLException;
  }

  OlapConnection connection() {
    return visit.connection();
  }

  /** Returns the schemas of the catalogs restricted to, else of the Catalog property, else all. */
  List<Schema> schemas() throws SQLException {
    List<Schema> schemas = new ArrayList<>();
    for (Catalog catalog : connection().getOlapCatalogs()) {
      if (restrictions().has("CATALOG_NAME")
          ? restrictions().allow("CATALOG_NAME", catalog.getName())
          : visit.properties().catalog().isEmpty()
              || catalog.getName().equals(connection().getCatalog())) {
        schemas.addAll(catalog.getSchemas());
      }
    }
    schemas.removeIf(schema -> !restrictions().allow("SCHEMA_NAME", schema.getName()));
    return schemas;
  }

  List<InCube<Cube>> cubes() throws SQLException {
    List<InCube<Cube>> cubes = new ArrayList<>();
    for (Schema schema : schemas()) {
      for (Cube cube : schema.getCubes()) {
        if (restrictions().allow("CUBE_NAME", cube.getName())) {
          cubes.add(new InCube<>(cube, cube));
        }
      }
    }
    return cubes;
  }

  List<InCube<Dimension>> dimensions() throws SQLException {
    return named("DIMENSION_UNIQUE_NAME", parts(cubes(), Cube::getDimensions));
  }

  List<InCube<Hierarchy>> hierarchies() throws SQLException {
    return named("HIERARCHY_UNIQUE_NAME", parts(dimensions(), Dimension::getHierarchies));
  }

  List<InCube<Level>> levels() throws SQLException {
    List<InCube<Level>> levels = parts(hierarchies(), Hierarchy::getLevels);
    return named("LEVEL_UNIQUE_NAME", levels).stream()
        .filter(level -> restrictions().allow("LEVEL_NUMBER", level.part().getDepth()))
        .toList();
  }

  static <W extends MetadataElement, P extends MetadataElement> List<InCube<P>> parts(
      List<InCube<W>> wholes, Parts<W, P> parts) throws SQLException {
    List<InCube<P>> found = new ArrayList<>();
    for (InCube<W> whole : wholes) {
      parts.of(whole.part()).forEach(part -> found.add(new InCube<>(whole.cube(), part)));
    }
    return found;
  }

  private <T extends MetadataElement> List<InCube<T>> named(String name, List<InCube<T>> parts) {
    return parts.stream().filter(part -> restrictions().allow(name, part.uniqueName())).toList();
  }
}
