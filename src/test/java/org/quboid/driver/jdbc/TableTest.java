package org.quboid.driver.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  private final ResultSet table =
      Table.<String>of(
          List.of(
              Column.text("Name", row -> row),
              new Column<>(
                  "Size",
                  Column.Type.DECIMAL,
                  row -> row.equals("a") ? new BigDecimal("3E+10") : null)),
          List.of("a", "b"),
          () -> false);

  @Test
  void scrollsAndStopsAtItsEnds() throws SQLException {
    assertThatThrownBy(() -> table.getString(1)).hasMessageContaining("not on a row");
    assertThat(table.last()).isTrue();
    assertThat(table.getString("name")).isEqualTo("b");
    assertThat(table.relative(Integer.MAX_VALUE)).isFalse();
    assertThat(table.isAfterLast()).isTrue();
    assertThat(table.previous()).isTrue();
    assertThat(table.absolute(-2)).isTrue();
    assertThat(table.getRow()).isEqualTo(1);
  }

  @Test
  void convertsValuesOrSaysWhyNot() throws SQLException {
    table.next();
    assertThat(table.getString("Size")).isEqualTo("30000000000");
    assertThat(table.getLong("Size")).isEqualTo(30_000_000_000L);
    assertThatThrownBy(() -> table.getInt("Size"))
        .hasMessageContaining("cannot be read as Integer");
    assertThatThrownBy(() -> table.getDouble("Name")).hasMessageContaining("'a'");
    assertThatThrownBy(() -> table.getString("Colour")).hasMessageContaining("Name, Size");
    assertThatThrownBy(() -> table.getString(3)).hasMessageContaining("1 to 2");
    table.next();
    assertThat(table.getInt("Size")).isZero();
    assertThat(table.wasNull()).isTrue();
    table.close();
    assertThatThrownBy(table::next).hasMessageContaining("closed");
  }
}
