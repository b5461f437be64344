package org.quboid.driver.metadata;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.OlapException;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.NamedList;
import org.olap4j.metadata.Schema;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.check.Report;
import org.quboid.cql.Cql;
import org.quboid.mdx.Mdx;
import org.quboid.mdx.MdxFunction;

/** A catalog. It has one schema, of the same name. */
public final class CatalogView implements Catalog {
  private final DatabaseView database;
  private final SharedCatalog shared;
  private final SchemaView schema;

  CatalogView(DatabaseView database, SharedCatalog shared) {
    this.database = database;
    this.shared = shared;
    this.schema = new SchemaView(this);
  }

  SharedCatalog shared() {
    return shared;
  }

  /**
   * Runs a query on the latest edition, and once more after a refresh if the store has outgrown
   * that.
   */
  public <T> T ask(QueryContext context, Function<Edition, T> query) {
    return shared.read(
        context,
        edition -> {
          context.trace("Engine", () -> edition.loaded().provenance().describe(Instant.now()));
          return query.apply(edition);
        });
  }

  public void refresh(QueryContext context) {
    shared.refresh(context);
  }

  public Report check() throws OlapException {
    return database.session().read(shared::check);
  }

  public List<MdxFunction> functions() {
    return mdx(shared.latest()).functions();
  }

  /** Returns what answers MDX on an edition, in the connection's present locale. */
  public Mdx mdx(Edition edition) {
    return new Mdx(edition.loaded().cubes(), backEnd(edition), database.session().locale());
  }

  private BackEnd backEnd(Edition edition) {
    return edition.loaded().backEnds().apply(database.session().optimizer());
  }

  /** Returns what answers CQL on an edition, in the connection's present locale. */
  public Cql cql(Edition edition) {
    return new Cql(edition.loaded().cubes(), backEnd(edition), database.session().locale());
  }

  public SchemaView schema() {
    return schema;
  }

  @Override
  public NamedList<Schema> getSchemas() {
    return Views.named(1, index -> schema, Schema::getName);
  }

  @Override
  public String getName() {
    return shared.latest().loaded().name();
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
