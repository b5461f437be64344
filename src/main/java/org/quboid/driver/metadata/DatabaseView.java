package org.quboid.driver.metadata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.Database;
import org.olap4j.metadata.NamedList;
import org.quboid.cube.Cube;
import org.quboid.driver.jdbc.Product;

/** The one database of a connection, which holds all its catalogs. */
public final class DatabaseView implements Database {

  private final Session session;
  private final List<CatalogView> catalogs;

  public DatabaseView(Session session, List<SharedCatalog> catalogs) {
    this.session = session;
    this.catalogs = catalogs.stream().map(catalog -> new CatalogView(this, catalog)).toList();
  }

  public Session session() {
    return session;
  }

  public List<CatalogView> catalogs() {
    return catalogs;
  }

  /** Returns the catalog with this name, which must exist. */
  public CatalogView catalog(String name) {
    return catalogs.stream()
        .filter(catalog -> catalog.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns what was odd in the sources, and says where if it could be anywhere else. */
  public List<String> warnings() {
    List<String> messages = new ArrayList<>();
    for (CatalogView catalog : catalogs) {
      String where = catalogs.size() == 1 ? "" : "Catalog " + catalog.getName() + ": ";
      LoadedCatalog loaded = catalog.shared().latest().loaded();
      loaded.warnings().forEach(warning -> messages.add(where + warning.message()));
      for (Cube cube : loaded.cubes()) {
        cube.warnings()
            .forEach(
                warning -> messages.add(where + "Cube " + cube.name() + ": " + warning.message()));
      }
    }
    return messages;
  }

  @Override
  public OlapConnection getOlapConnection() {
    return session.connection();
  }

  @Override
  public String getName() {
    return Product.NAME;
  }

  @Override
  public String getDescription() {
    return "RDF data cubes";
  }

  /** Returns null: this is the address of an XMLA server, and the driver runs in process. */
  @Override
  public @Nullable String getURL() {
    return null;
  }

  @Override
  public String getDataSourceInfo() {
    return Product.NAME;
  }

  @Override
  public String getProviderName() {
    return Product.NAME;
  }

  @Override
  public List<ProviderType> getProviderTypes() {
    return List.of(ProviderType.MDP);
  }

  @Override
  public List<AuthenticationMode> getAuthenticationModes() {
    return List.of(AuthenticationMode.Unauthenticated);
  }

  @Override
  public NamedList<Catalog> getCatalogs() {
    return Views.named(catalogs, catalog -> catalog, Catalog::getName);
  }

  @Override
  public String toString() {
    return Product.NAME;
  }
}
