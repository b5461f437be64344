package org.quboid.driver.rowset;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.MetadataElement;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.DatabaseView;
import org.quboid.driver.metadata.DimensionView;
import org.quboid.driver.metadata.HierarchyView;
import org.quboid.driver.metadata.LevelView;

/**
 * The part of the metadata that a caller's restrictions leave.
 *
 * @param dimension a unique name, or null for any; so are {@code hierarchy} and {@code level}
 */
public record Scope(
    List<CatalogView> catalogs,
    NamePattern cube,
    @Nullable String dimension,
    @Nullable String hierarchy,
    @Nullable String level) {

  public static Scope of(
      DatabaseView database,
      @Nullable String catalog,
      @Nullable String schemaPattern,
      @Nullable String cubePattern) {
    NamePattern schema = NamePattern.of(schemaPattern);
    List<CatalogView> catalogs =
        database.catalogs().stream()
            .filter(candidate -> catalog == null || catalog.equals(candidate.getName()))
            .filter(candidate -> schema.matches(candidate.schema().getName()))
            .sorted(Comparator.comparing(CatalogView::getName))
            .toList();
    return new Scope(catalogs, NamePattern.of(cubePattern), null, null, null);
  }

  public Scope within(
      @Nullable String dimension, @Nullable String hierarchy, @Nullable String level) {
    return new Scope(catalogs, cube, dimension, hierarchy, level);
  }

  Stream<CubeView> cubes() {
    return catalogs.stream()
        .flatMap(catalog -> catalog.schema().cubes().stream())
        .filter(candidate -> cube.matches(candidate.getName()));
  }

  Stream<DimensionView> dimensions() {
    return cubes().flatMap(parent -> parent.dimensions().stream()).filter(called(dimension));
  }

  Stream<HierarchyView> hierarchies() {
    return dimensions().flatMap(parent -> parent.hierarchies().stream()).filter(called(hierarchy));
  }

  Stream<LevelView> levels() {
    return hierarchies().flatMap(parent -> parent.levels().stream()).filter(called(level));
  }

  static Predicate<MetadataElement> called(@Nullable String uniqueName) {
    return element -> uniqueName == null || uniqueName.equals(element.getUniqueName());
  }
}
