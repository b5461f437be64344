package org.quboid.output;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.quboid.mdx.format.CellFormat;

/** The result of a drill-through: a row for each observation, with nothing but values. */
record ObservationGrid(List<List<Heading>> columns, List<List<Value>> rows) implements Grid {
  /** A column, by the name that RETURN would write. */
  record Heading(String name, String label, boolean isText) implements MetadataElement {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public String getUniqueName() {
      return name;
    }

    @Override
    public String getCaption() {
      return label;
    }

    @Override
    public String getDescription() {
      return "";
    }

    @Override
    public boolean isVisible() {
      return true;
    }
  }

  static Grid of(ResultSet result, Locale locale) throws SQLException {
    ResultSetMetaData about = result.getMetaData();
    List<List<Heading>> columns = new ArrayList<>();
    for (int column = 1; column <= about.getColumnCount(); column++) {
      columns.add(
          List.of(
              new Heading(
                  about.getColumnName(column),
                  about.getColumnLabel(column),
                  about.getColumnType(column) == Types.VARCHAR)));
    }
    CellFormat format = new CellFormat("", locale);
    List<List<Value>> rows = new ArrayList<>();
    while (result.next()) {
      List<Value> row = new ArrayList<>(columns.size());
      for (int column = 1; column <= columns.size(); column++) {
        Object value = result.getObject(column);
        row.add(new Value(value, () -> format.format(value), null));
      }
      rows.add(row);
    }
    return new ObservationGrid(columns, rows);
  }

  @Override
  public boolean isText(int column) {
    return columns.get(column).get(0).isText();
  }

  @Override
  public List<String> rowTitles() {
    return List.of();
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public List<Member> rowMembers(int row) {
    return List.of();
  }

  @Override
  public List<Value> rowValues(int row) {
    return rows.get(row);
  }
}
