package org.quboid.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.Position;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Shared;

/** Excel draws a tree from DISPLAY_INFO, which a script's grid does not show. */
class UnbalancedAxisTest {
  private static final int OPENED = 0x10000;

  @Test
  void offersNothingToOpenUnderALeafHighUp() throws SQLException {
    String url =
        QuboidDataSource.url(
            List.of(Shared.project("mdx-tests/cubes/harbour.ttl").toString()), Optional.empty());
    try (OlapConnection connection =
        DriverManager.getConnection(url).unwrap(OlapConnection.class)) {
      CellSet cells =
          connection
              .createStatement()
              .executeOlapQuery(
                  "SELECT DrilldownLevel(DrilldownLevel({[Product].[All]})) ON 0 FROM [Exports]");
      List<String> shown = new ArrayList<>();
      for (Position position : cells.getAxes().get(0)) {
        Member member = position.getMembers().get(0);
        int info =
            ((Number) member.getPropertyValue(Property.StandardMemberProperty.DISPLAY_INFO))
                .intValue();
        shown.add(member.getName() + " " + info % OPENED + ((info & OPENED) == 0 ? "" : " opened"));
      }
      assertThat(shown)
          .containsExactly("All 2 opened", "Food 2 opened", "Bread 0", "Fruit 2", "Tools 0");
    }
  }
}
