package org.quboid.driver.cellset;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.olap4j.CellSetAxisMetaData;
import org.olap4j.CellSetMetaData;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Views;
import org.quboid.mdx.MdxResult;

/** The metadata of a cell set. */
public final class CellSetDescription extends JdbcObject<CellSetMetaData> {
  private final CubeView cube;
  private final List<CellSetAxisMetaData> axes;
  private final CellSetAxisMetaData filterAxis;
  private final List<String> cellProperties;

  public CellSetDescription(
      CubeView cube,
      List<MdxResult.Axis> axes,
      MdxResult.Axis slicer,
      List<String> cellProperties) {
    super(CellSetMetaData.class);
    this.cube = cube;
    this.axes =
        IntStream.range(0, axes.size())
            .<CellSetAxisMetaData>mapToObj(
                number -> AxisDescription.of(cube, number, axes.get(number)))
            .toList();
    this.filterAxis = AxisDescription.of(cube, -1, slicer);
    this.cellProperties = cellProperties;
  }

  @Override
  protected Object identity() {
    return List.of(cube, axes, filterAxis, cellProperties);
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
    return Views.named(axes, axis -> axis, axis -> axis.getAxisOrdinal().name());
  }

  public CellSetAxisMetaData getFilterAxisMetaData() {
    return filterAxis;
  }
}
