package org.quboid.pivot4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.olap4j.Cell;
import org.olap4j.OlapDataSource;
import org.olap4j.OlapException;
import org.olap4j.metadata.MetadataElement;
import org.pivot4j.transform.DrillThrough;
import org.quboid.driver.QuboidDataSource;

class Pivot4jOnDriverTest extends PivotSteps {
  private QuboidDataSource source;

  @Override
  protected OlapDataSource serve(Path file) throws OlapException {
    source =
        QuboidDataSource.open(QuboidDataSource.url(List.of(file.toString()), Optional.empty()));
    return source;
  }

  @AfterEach
  void close() {
    source.close();
  }

  /**
   * The XMLA driver cannot drill through. With chosen columns, Pivot4J writes the statement itself.
   */
  @Test
  void drillsThroughACell() throws SQLException {
    Cell franceIn2024 = model.getCellSet().getCell(0);
    DrillThrough drill = model.getTransform(DrillThrough.class);
    List<MetadataElement> chosen =
        List.of(
            model.getCube().getHierarchies().get("Geo").getLevels().get("city"),
            model.getCube().getMeasures().get(0));

    assertThat(sales(drill.drillThrough(franceIn2024)))
        .containsExactlyInAnyOrder("Lyon 1", "Lyon 10");
    assertThat(sales(drill.drillThrough(franceIn2024, chosen, 5)))
        .containsExactlyInAnyOrder("Lyon 1", "Lyon 10");
    assertThat(sales(drill.drillThrough(franceIn2024, chosen, 1))).hasSize(1);
  }

  private static List<String> sales(ResultSet rows) throws SQLException {
    try (rows) {
      List<String> sales = new ArrayList<>();
      while (rows.next()) {
        sales.add(rows.getString("city") + " " + rows.getInt("amount"));
      }
      return sales;
    }
  }
}
