package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.BOOLEAN;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.impl.LcidLocale;

/** The properties that a request may set, and those that describe the server. */
final class ServerPropertiesRowset {
  record Row(String name, String type, String access, @Nullable Object value, String description) {}

  static final Rowset<Row> ROWSET =
      RowsetBuilder.of("DISCOVER_PROPERTIES", scope -> rows(scope.visit()))
          .text("PropertyName", Row::name)
          .text("PropertyDescription", Row::description)
          .text("PropertyType", Row::type)
          .text("PropertyAccessType", Row::access)
          .constant("IsRequired", BOOLEAN, false)
          .text("Value", Row::value)
          .restrictBy("PropertyName")
          .build();

  /**
   * Excel chooses its MDX by the version, and sends subselects to this one of Analysis Services.
   */
  private static final String VERSION = "16.0.0.0";

  private static final List<Row> FACTS =
      List.of(
          fact("DBMSVersion", VERSION, "The release of Analysis Services whose clients are served"),
          fact("MdpropFlatteningSupport", 1, "Any cell set can be a table"),
          fact("MdpropMdxDdlExtensions", 4, "REFRESH CUBE, and no session cubes"),
          fact("MdpropMdxDrillFunctions", 3, "Drilling on tuples"),
          fact("MdpropMdxFormulas", 3, "WITH MEMBER and WITH SET, and no CREATE"),
          fact("MdpropMdxNamedSets", 15, "Named sets, with captions and folders"),
          fact(
              "MdpropMdxSubqueries",
              7,
              "Subselects of any shape, visual or not, without calculated members"),
          fact("MdpropNamedLevels", 3, "Levels have names and numbers"),
          fact("MDXSupport", "Core", "The extent of MDX"),
          fact("ProviderName", DataSourcesRowset.NAME, "The product"),
          fact("ProviderType", 6, "A source of cubes and tables"),
          fact(
              "ProviderVersion",
              VERSION,
              "The release of Analysis Services whose clients are served"),
          fact("ServerName", DataSourcesRowset.NAME, "The server's name"),
          fact("StateSupport", "Sessions", "Whether the server keeps sessions"));

  /** Excel's provider asks for these before all else. */
  private static final List<Row> IGNORED =
      List.of(
          ignored("ApplicationContext", "string", null),
          ignored("DbpropMsmdActivityID", "string", null),
          ignored("DbpropMsmdCurrentActivityID", "string", null),
          ignored("DbpropMsmdOptimizeResponse", "int", 0),
          ignored("DbpropMsmdSubqueries", "int", 0));

  private ServerPropertiesRowset() {}

  private static Row fact(String name, Object value, String description) {
    return new Row(name, value instanceof Integer ? "int" : "string", "Read", value, description);
  }

  private static Row ignored(String name, String type, @Nullable Object value) {
    return new Row(name, type, "ReadWrite", value, "Accepted, with no effect");
  }

  private static List<Row> rows(Visit visit) throws SQLException {
    OlapConnection connection = visit.connection();
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Row(
                    "AxisFormat",
                    "string",
                    "Write",
                    "TupleFormat",
                    "The form of a cell set's axes"),
                new Row("BeginRange", "int", "Write", -1, "The first cell to send"),
                new Row(
                    "Catalog",
                    "string",
                    "ReadWrite",
                    connection.getCatalog(),
                    "The catalog in use"),
                new Row(
                    "Content", "string", "Write", "SchemaData", "The parts of a result to send"),
                new Row(
                    "DataSourceInfo",
                    "string",
                    "ReadWrite",
                    DataSourcesRowset.INFO,
                    "The data source"),
                new Row("EndRange", "int", "Write", -1, "The last cell to send"),
                new Row("Format", "string", "Write", "Native", "The form of a result"),
                new Row(
                    "LocaleIdentifier",
                    "int",
                    "ReadWrite",
                    identifier(connection.getLocale()),
                    "The language of captions"),
                new Row(
                    "SspropInitAppName",
                    "string",
                    "ReadWrite",
                    visit.properties().application(),
                    "The client's name"),
                new Row(
                    "Timeout",
                    "int",
                    "ReadWrite",
                    visit.properties().timeout(),
                    "The seconds that a statement may take")));
    for (Row fact : FACTS) {
      String configured = visit.announced().get(fact.name());
      rows.add(
          configured == null
              ? fact
              : new Row(fact.name(), fact.type(), fact.access(), configured, "As configured"));
    }
    rows.addAll(IGNORED);
    return rows;
  }

  private static @Nullable Short identifier(Locale locale) {
    try {
      return LcidLocale.localeToLcid(locale);
    } catch (RuntimeException unknown) {
      return null;
    }
  }
}
