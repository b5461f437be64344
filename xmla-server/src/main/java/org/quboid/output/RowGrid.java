package org.quboid.output;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Member;
import org.quboid.mdx.format.CellFormat;

/** The result of a CQL program: a member for each dimension, and a column for each measure. */
record RowGrid(List<String> rowTitles, List<List<Member>> columns, List<Row> rows) implements Grid {
  record Row(List<Member> members, List<Value> values) {}

  static Grid of(ResultSet result, OlapConnection connection) throws SQLException {
    ResultSetMetaData about = result.getMetaData();
    Cube cube = connection.getOlapSchema().getCubes().get(about.getTableName(1));
    List<String> titles = new ArrayList<>();
    List<List<Member>> columns = new ArrayList<>();
    for (int column = 1; column <= about.getColumnCount(); column++) {
      String name = about.getColumnName(column);
      if (about.getColumnType(column) == Types.VARCHAR) {
        titles.add(cube.getDimensions().get(name).getCaption());
      } else {
        cube.getMeasures().stream()
            .filter(measure -> measure.getName().equals(name))
            .forEach(measure -> columns.add(List.of(measure)));
      }
    }
    CellFormat format = new CellFormat("", connection.getLocale());
    List<Row> rows = new ArrayList<>();
    while (result.next()) {
      Row row = new Row(new ArrayList<>(titles.size()), new ArrayList<>(columns.size()));
      for (int column = 1; column <= titles.size(); column++) {
        row.members().add(result.getObject(column, Member.class));
      }
      for (int column = 1; column <= columns.size(); column++) {
        Object value = result.getObject(titles.size() + column);
        row.values().add(new Value(value, () -> format.format(value), null));
      }
      rows.add(row);
    }
    return new RowGrid(titles, columns, rows);
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public List<Member> rowMembers(int row) {
    return rows.get(row).members();
  }

  @Override
  public List<Value> rowValues(int row) {
    return rows.get(row).values();
  }

  @Override
  public boolean isEmpty() {
    return rows.isEmpty();
  }
}
