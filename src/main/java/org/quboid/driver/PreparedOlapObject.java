package org.quboid.driver;

import org.jspecify.annotations.Nullable;
import org.olap4j.CellSet;
import org.olap4j.CellSetMetaData;
import org.olap4j.OlapException;
import org.olap4j.PreparedOlapStatement;
import org.olap4j.metadata.Cube;
import org.quboid.driver.cellset.CellSetDescription;
import org.quboid.driver.metadata.CubeView;
import org.quboid.mdx.MdxQuery;
import org.quboid.mdx.syntax.Refresh;

/** A SELECT that is checked, and can run any number of times. */
final class PreparedOlapObject extends PreparedObject {
  private record Checked(Plan plan, CubeView cube, CellSetMetaData metaData) {}

  private volatile Checked checked;

  private PreparedOlapObject(ConnectionObject connection, Checked checked) {
    super(connection, PreparedOlapStatement.class, checked.plan());
    this.checked = checked;
  }

  static PreparedOlapStatement prepare(ConnectionObject connection, @Nullable String mdx)
      throws OlapException {
    return (PreparedOlapStatement)
        new PreparedOlapObject(connection, check(connection, given(mdx))).facade();
  }

  private static Checked check(ConnectionObject connection, String mdx) throws OlapException {
    return connection.look(
        (catalog, edition) -> {
          MdxQuery query = catalog.mdx(edition).prepare(mdx);
          CubeView cube = catalog.schema().view(edition, query.cube());
          return new Checked(
              new Plan(catalog, mdx, ParameterDescription.of(query.parameters(), cube)),
              cube,
              new CellSetDescription(cube, query.axes(), query.slicer(), query.cellProperties())
                  .facade());
        });
  }

  /** Takes the place of the prepared query, as olap4j prescribes. */
  @Override
  public CellSet executeOlapQuery(@Nullable String mdx) throws OlapException {
    if (Refresh.begins(given(mdx))) {
      return super.executeOlapQuery(mdx);
    }
    checked = check(connection(), given(mdx));
    replace(checked.plan());
    return executeQuery();
  }

  @Override
  public CellSet executeQuery() throws OlapException {
    return cells(plan().catalog(), plan().text(), values());
  }

  @Override
  public CellSetMetaData getMetaData() {
    return checked.metaData();
  }

  public Cube getCube() {
    return checked.cube();
  }

  public boolean isSet(int number) throws OlapException {
    return values().containsKey(plan().parameters().at(number).name());
  }

  public void unset(int number) throws OlapException {
    forget(number);
  }
}
