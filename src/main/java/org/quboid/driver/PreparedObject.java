package org.quboid.driver;

import java.math.BigDecimal;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Timestamp;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;
import org.olap4j.OlapParameterMetaData;
import org.olap4j.mdx.IdentifierNode;
import org.quboid.cube.Cube;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Edition;
import org.quboid.mdx.MdxQuery;
import org.quboid.mdx.Resolver;
import org.quboid.mdx.syntax.Drafts;
import org.quboid.mdx.syntax.DrillThrough;
import org.quboid.mdx.syntax.Refresh;
import org.quboid.mdx.syntax.Select;

/** A statement with its text, and values for its parameters. This one gives rows. */
class PreparedObject extends StatementObject {
  /** What was prepared, in the catalog that the connection used then. */
  record Plan(CatalogView catalog, String text, ParameterDescription parameters) {}

  private final Map<String, @Nullable Object> values = Collections.synchronizedMap(new HashMap<>());
  private volatile Plan plan;

  PreparedObject(ConnectionObject connection, Class<? extends PreparedStatement> api, Plan plan) {
    super(connection, api);
    this.plan = plan;
  }

  /** Prepares any statement that Quboid runs. */
  static PreparedStatement of(ConnectionObject connection, @Nullable String text)
      throws OlapException {
    if (text == null || Drafts.isQuery(text)) {
      return PreparedOlapObject.prepare(connection, text);
    }
    Plan plan =
        Drafts.isDrillThrough(text)
            ? connection.look((catalog, edition) -> drillThrough(text, catalog, edition))
            : new Plan(connection.catalog(), text, ParameterDescription.none());
    return (PreparedStatement)
        new PreparedObject(connection, PreparedStatement.class, plan).facade();
  }

  private static Plan drillThrough(String text, CatalogView catalog, Edition edition) {
    Select select = DrillThrough.parse(text).select();
    String from =
        select.cube().map(name -> new IdentifierNode(name.segments()).toString()).orElse("");
    Cube cube = catalog.mdx(edition).prepare("SELECT FROM " + from).cube();
    CubeView view = catalog.schema().view(edition, cube);
    return new Plan(
        catalog,
        text,
        ParameterDescription.of(
            Resolver.of(select, cube, view.session().locale()).parameters(), view));
  }

  final Plan plan() {
    return plan;
  }

  final void replace(Plan next) {
    plan = next;
    values.clear();
  }

  final Map<String, @Nullable Object> values() {
    synchronized (values) {
      return new HashMap<>(values);
    }
  }

  final void forget(int number) throws OlapException {
    values.remove(plan.parameters().at(number).name());
  }

  public ResultSet executeQuery() throws OlapException {
    return rows(plan.catalog(), plan.text(), values());
  }

  public boolean execute() throws OlapException {
    if (Refresh.begins(plan.text())) {
      cells(plan.catalog(), plan.text(), Map.of());
      return false;
    }
    executeQuery();
    return true;
  }

  /** Returns null, as JDBC allows: the columns of rows are known once the statement has run. */
  public @Nullable ResultSetMetaData getMetaData() {
    return null;
  }

  public OlapParameterMetaData getParameterMetaData() {
    return plan.parameters().facade();
  }

  public void clearParameters() {
    values.clear();
  }

  public void setObject(int number, @Nullable Object value) throws OlapException {
    MdxQuery.Parameter parameter = plan.parameters().at(number);
    values.put(parameter.name(), GivenValues.of(value, parameter));
  }

  /** The query says which type a parameter has, so this one is not looked at. */
  public void setObject(int number, @Nullable Object value, int type) throws OlapException {
    setObject(number, value);
  }

  public void setObject(int number, @Nullable Object value, int type, int scale)
      throws OlapException {
    setObject(number, value);
  }

  public void setNull(int number, int type) throws OlapException {
    setObject(number, null);
  }

  public void setNull(int number, int type, @Nullable String typeName) throws OlapException {
    setObject(number, null);
  }

  public void setBoolean(int number, boolean value) throws OlapException {
    setObject(number, value);
  }

  public void setByte(int number, byte value) throws OlapException {
    setObject(number, value);
  }

  public void setShort(int number, short value) throws OlapException {
    setObject(number, value);
  }

  public void setInt(int number, int value) throws OlapException {
    setObject(number, value);
  }

  public void setLong(int number, long value) throws OlapException {
    setObject(number, value);
  }

  public void setFloat(int number, float value) throws OlapException {
    setObject(number, value);
  }

  public void setDouble(int number, double value) throws OlapException {
    setObject(number, value);
  }

  public void setBigDecimal(int number, @Nullable BigDecimal value) throws OlapException {
    setObject(number, value);
  }

  public void setString(int number, @Nullable String value) throws OlapException {
    setObject(number, value);
  }

  public void setNString(int number, @Nullable String value) throws OlapException {
    setObject(number, value);
  }

  public void setDate(int number, @Nullable Date value) throws OlapException {
    setObject(number, value);
  }

  public void setTimestamp(int number, @Nullable Timestamp value) throws OlapException {
    setObject(number, value);
  }
}
