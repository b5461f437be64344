package org.quboid.driver.rowset;

import static java.util.stream.Collectors.joining;
import static org.quboid.driver.jdbc.Column.flag;
import static org.quboid.driver.jdbc.Column.text;

import java.util.List;
import java.util.stream.Stream;
import org.olap4j.OlapException;
import org.olap4j.metadata.XmlaConstants.Access;
import org.quboid.driver.jdbc.Product;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.DatabaseView;
import org.quboid.driver.metadata.Session;

/** The database, its properties, its catalogs and their schemas. */
public final class ProviderRows {
  private record Setting(String name, String description, Access access, String value) {}

  private ProviderRows() {}

  public static Rows<DatabaseView> databases(DatabaseView database) {
    return new Rows<>(
        List.of(
            text("DATA_SOURCE_NAME", DatabaseView::getName),
            text("DATA_SOURCE_DESCRIPTION", DatabaseView::getDescription),
            text("URL", DatabaseView::getURL),
            text("DATA_SOURCE_INFO", DatabaseView::getDataSourceInfo),
            text("PROVIDER_NAME", DatabaseView::getProviderName),
            text("PROVIDER_TYPE", row -> names(row.getProviderTypes())),
            text("AUTHENTICATION_MODE", row -> names(row.getAuthenticationModes()))),
        List.of(database));
  }

  private static String names(List<? extends Enum<?>> constants) {
    return constants.stream().map(Enum::name).collect(joining(","));
  }

  public static Rows<?> properties(Session session, NamePattern name) throws OlapException {
    Stream<Setting> settings =
        Stream.of(
            new Setting(
                "Catalog",
                "The catalog that queries use",
                Access.ReadWrite,
                session.connection().getCatalog()),
            new Setting(
                "Locale",
                "The language of captions",
                Access.ReadWrite,
                session.locale().toLanguageTag()),
            new Setting("ProviderName", "The name of the product", Access.Read, Product.NAME),
            new Setting(
                "ProviderVersion", "The version of the product", Access.Read, Product.VERSION));
    return new Rows<Setting>(
        List.of(
            text("PROPERTY_NAME", Setting::name),
            text("PROPERTY_DESCRIPTION", Setting::description),
            text("PROPERTY_TYPE", row -> "string"),
            text("PROPERTY_ACCESS_TYPE", row -> row.access().name()),
            flag("IS_REQUIRED", row -> false),
            text("PROPERTY_VALUE", Setting::value)),
        settings.filter(setting -> name.matches(setting.name())).toList());
  }

  public static Rows<CatalogView> catalogs(Scope scope) {
    return new Rows<>(List.of(text("TABLE_CAT", CatalogView::getName)), scope.catalogs());
  }

  /** The second column has the name that olap4j's drivers give it, not JDBC's TABLE_CATALOG. */
  public static Rows<CatalogView> schemas(Scope scope) {
    return new Rows<>(
        List.of(
            text("TABLE_SCHEM", row -> row.schema().getName()),
            text("TABLE_CAT", CatalogView::getName)),
        scope.catalogs());
  }
}
