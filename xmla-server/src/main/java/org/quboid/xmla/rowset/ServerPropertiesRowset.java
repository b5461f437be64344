package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.impl.LcidLocale;

/** The properties that a request may set, and those that describe the server. */
final class ServerPropertiesRowset {
  record Row(String name, String type, String access, @Nullable Object value, String description) {}

  static final Rowset<Row> ROWSET =
      RowsetBuilder.of("DISCOVER_PROPERTIES", ServerPropertiesRowset::rows)
          .text("PropertyName", Row::name)
          .text("PropertyDescription", Row::description)
          .text("PropertyType", Row::type)
          .text("PropertyAccessType", Row::access)
          .constant("IsRequired", BOOLEAN, false)
          .text("Value", Row::value)
          .restrictBy("PropertyName")
          .build();

  private ServerPropertiesRowset() {}

  private static List<Row> rows(Scope scope) throws SQLException {
    OlapConnection connection = scope.connection();
    String version = connection.getMetaData().getDatabaseProductVersion();
    int timeout = scope.request().properties().timeout();
    return List.of(
        new Row("AxisFormat", "string", "Write", "TupleFormat", "The form of a cell set's axes"),
        new Row("Catalog", "string", "ReadWrite", connection.getCatalog(), "The catalog in use"),
        new Row("Content", "string", "Write", "SchemaData", "The parts of a result to send"),
        new Row("DataSourceInfo", "string", "ReadWrite", DataSourcesRowset.INFO, "The data source"),
        new Row("Format", "string", "Write", "Native", "The form of a result"),
        new Row(
            "LocaleIdentifier",
            "int",
            "ReadWrite",
            identifier(connection.getLocale()),
            "The language of captions"),
        new Row("MDXSupport", "string", "Read", "Core", "The extent of MDX"),
        new Row("ProviderName", "string", "Read", DataSourcesRowset.NAME, "The server's name"),
        new Row("ProviderVersion", "string", "Read", version, "The server's version"),
        new Row("StateSupport", "string", "Read", "None", "Whether the server keeps sessions"),
        new Row("Timeout", "int", "ReadWrite", timeout, "The seconds that a statement may take"));
  }

  private static @Nullable Short identifier(Locale locale) {
    try {
      return LcidLocale.localeToLcid(locale);
    } catch (RuntimeException unknown) {
      return null;
    }
  }
}
