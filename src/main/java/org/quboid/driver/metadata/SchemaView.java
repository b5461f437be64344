package org.quboid.driver.metadata;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.olap4j.impl.Olap4jUtil;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Schema;
import org.quboid.cube.Cube;

/** The cubes of a catalog. */
public final class SchemaView implements Schema {
  private final CatalogView catalog;

  SchemaView(CatalogView catalog) {
    this.catalog = catalog;
  }

  public List<CubeView> cubes() {
    Edition edition = catalog.shared().latest();
    return Views.of(edition.loaded().cubes(), (Cube cube) -> view(edition, cube));
  }

  public CubeView view(Edition edition, Cube cube) {
    return new CubeView(this, edition, cube, Optional.empty());
  }

  @Override
  public CatalogView getCatalog() {
    return catalog;
  }

  @Override
  public String getName() {
    return catalog.getName();
  }

  @Override
  public NamedList<org.olap4j.metadata.Cube> getCubes() {
    return Views.of(cubes(), cube -> cube);
  }

  @Override
  public NamedList<org.olap4j.metadata.Dimension> getSharedDimensions() {
    return Olap4jUtil.emptyNamedList();
  }

  @Override
  public Collection<Locale> getSupportedLocales() {
    return cubes().stream()
        .flatMap(cube -> cube.getSupportedLocales().stream())
        .distinct()
        .toList();
  }

  @Override
  public String toString() {
    return getName();
  }
}
