package org.quboid.driver;

import java.sql.ParameterMetaData;
import java.sql.Types;
import java.util.List;
import org.olap4j.OlapException;
import org.olap4j.OlapParameterMetaData;
import org.olap4j.metadata.Member;
import org.olap4j.type.SetType;
import org.olap4j.type.Type;
import org.quboid.driver.jdbc.JdbcObject;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.OlapTypes;
import org.quboid.mdx.MdxQuery;
import org.quboid.mdx.eval.Category;

/**
 * The parameters of a prepared statement, numbered from 1 in the order in which they are written.
 */
final class ParameterDescription extends JdbcObject<OlapParameterMetaData> {
  private record Form(int jdbcType, Class<?> javaClass, String name) {}

  private final List<MdxQuery.Parameter> parameters;
  private final List<Type> types;

  private ParameterDescription(List<MdxQuery.Parameter> parameters, List<Type> types) {
    super(OlapParameterMetaData.class);
    this.parameters = parameters;
    this.types = types;
  }

  static ParameterDescription none() {
    return new ParameterDescription(List.of(), List.of());
  }

  static ParameterDescription of(List<MdxQuery.Parameter> parameters, CubeView cube) {
    return new ParameterDescription(
        parameters,
        parameters.stream()
            .map(each -> OlapTypes.of(each.category(), each.hierarchies(), cube))
            .toList());
  }

  MdxQuery.Parameter at(int number) throws OlapException {
    return parameters.get(index(number));
  }

  private int index(int number) throws OlapException {
    if (number < 1 || number > parameters.size()) {
      throw SqlState.NO_SUCH_COLUMN.error(
          "There is no parameter "
              + number
              + ". "
              + (parameters.isEmpty()
                  ? "The statement has none."
                  : "The parameters are 1 to " + parameters.size() + "."));
    }
    return number - 1;
  }

  private Form form(int number) throws OlapException {
    Type type = getParameterOlapType(number);
    return switch (at(number).category()) {
      case NUMBER -> new Form(Types.NUMERIC, Number.class, "NUMERIC");
      case TEXT -> new Form(Types.VARCHAR, String.class, "STRING");
      case LOGICAL -> new Form(Types.BOOLEAN, Boolean.class, "BOOLEAN");
      case MEMBER -> new Form(Types.OTHER, Member.class, type.toString());
      case SET ->
          new Form(Types.OTHER, List.class, "SetType<" + ((SetType) type).getElementType() + ">");
      default -> new Form(Types.OTHER, Object.class, "VALUE");
    };
  }

  public int getParameterCount() {
    return parameters.size();
  }

  public String getParameterName(int number) throws OlapException {
    return at(number).name();
  }

  public Type getParameterOlapType(int number) throws OlapException {
    return types.get(index(number));
  }

  public int getParameterType(int number) throws OlapException {
    return form(number).jdbcType();
  }

  public String getParameterTypeName(int number) throws OlapException {
    return form(number).name();
  }

  public String getParameterClassName(int number) throws OlapException {
    return form(number).javaClass().getName();
  }

  public boolean isSigned(int number) throws OlapException {
    return at(number).category() == Category.NUMBER;
  }

  public int getParameterMode(int number) throws OlapException {
    index(number);
    return ParameterMetaData.parameterModeIn;
  }

  public int isNullable(int number) throws OlapException {
    index(number);
    return ParameterMetaData.parameterNullable;
  }

  /** Returns 0: a value has as many digits as it needs. */
  public int getPrecision(int number) throws OlapException {
    index(number);
    return 0;
  }

  public int getScale(int number) throws OlapException {
    return getPrecision(number);
  }
}
