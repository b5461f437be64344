package org.quboid.driver.metadata;

import org.quboid.algebra.BackEnd;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Schema;
import org.quboid.mdx.Mdx;

/** A catalog. It has one schema, of the same name. */
public final class CatalogView implements Catalog {
  private final DatabaseView database;
  private final LoadedCatalog loaded;
  private final SchemaView schema;

  CatalogView(DatabaseView database, LoadedCatalog loaded) {
    this.database = database;
    this.loaded = loaded;
    this.schema = new SchemaView(this);
  }

  LoadedCatalog loaded() {
    return loaded;
  }

  /** Returns what answers MDX on this catalog, in the connection's present locale. */
  public Mdx mdx() {
    return new Mdx(loaded.cubes(), backEnd(), database.session().locale());
  }

  private BackEnd backEnd() { return loaded.backEnds().apply(database.session().optimizer()); }

  public SchemaView schema() {
    return schema;
  }

  @Override
  public NamedList<Schema> getSchemas() {
    return Views.named(1, index -> schema, Schema::getName);
  }

  @Override
  public String getName() {
    return loaded.name();
  }

  @Override
  public OlapDatabaseMetaData getMetaData() {
    return database.session().metaData();
  }

  @Override
  public DatabaseView getDatabase() {
    return database;
  }

  @Override
  public String toString() {
    return getName();
  }
}
