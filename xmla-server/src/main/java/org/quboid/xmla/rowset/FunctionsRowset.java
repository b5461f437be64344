package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of MDX, as the driver lists them. */
final class FunctionsRowset {
  record Row(
      String name,
      @Nullable String description,
      @Nullable String parameters,
      int returnType,
      int origin,
      @Nullable String interfaceName) {}

  static final Rowset<Row> ROWSET =
      RowsetBuilder.of("MDSCHEMA_FUNCTIONS", FunctionsRowset::rows)
          .text("FUNCTION_NAME", Row::name)
          .text("DESCRIPTION", Row::description)
          .text("PARAMETER_LIST", Row::parameters)
          .column("RETURN_TYPE", INT, Row::returnType)
          .column("ORIGIN", INT, Row::origin)
          .text("INTERFACE_NAME", Row::interfaceName)
          .blank(TEXT, "LIBRARY_NAME")
          .text("CAPTION", Row::name)
          .restrictBy("LIBRARY_NAME", "INTERFACE_NAME", "FUNCTION_NAME", "ORIGIN")
          .build();

  private FunctionsRowset() {}

  private static List<Row> rows(Scope scope) throws SQLException {
    List<Row> rows = new ArrayList<>();
    try (ResultSet functions = scope.connection().getMetaData().getOlapFunctions(null)) {
      while (functions.next()) {
        rows.add(
            new Row(
                functions.getString("FUNCTION_NAME"),
                functions.getString("DESCRIPTION"),
                functions.getString("PARAMETER_LIST"),
                functions.getInt("RETURN_TYPE"),
                functions.getInt("ORIGIN"),
                functions.getString("INTERFACE_NAME")));
      }
    }
    return rows;
  }
}
