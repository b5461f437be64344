package org.quboid.driver.cellset;

import java.util.List;
import java.util.stream.Stream;
import org.olap4j.CellSetAxis;
import org.olap4j.CellSetAxisMetaData;
import org.olap4j.CellSetMetaData;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Views;

/** The metadata of a cell set. */
final class CellSetDescription extends JdbcObject<CellSetMetaData> {
  private final CubeView cube;
  private final List<CellSetAxis> axes;
  private final CellSetAxis filterAxis;
  private final List<String> cellProperties;

  CellSetDescription(
      CubeView cube, List<CellSetAxis> axes, CellSetAxis filterAxis, List<String> cellProperties) {
    super(CellSetMetaData.class);
    this.cube = cube;
    this.axes = axes;
    this.filterAxis = filterAxis;
    this.cellProperties = cellProperties;
  }

  public CubeView getCube() {
    return cube;
  }

  /** Returns what CELL PROPERTIES names, and so nothing if the query has no such clause. */
  public NamedList<Property> getCellProperties() {
    List<StandardCellProperty> asked =
        cellProperties.stream()
            .flatMap(
                name ->
                    Stream.of(StandardCellProperty.values())
                        .filter(property -> property.name().equals(name)))
            .toList();
    return Views.of(asked, property -> property);
  }

  public NamedList<CellSetAxisMetaData> getAxesMetaData() {
    return Views.named(axes, CellSetAxis::getAxisMetaData, axis -> axis.getAxisOrdinal().name());
  }

  public CellSetAxisMetaData getFilterAxisMetaData() {
    return filterAxis.getAxisMetaData();
  }
}
