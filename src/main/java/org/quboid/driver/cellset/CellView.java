package org.quboid.driver.cellset;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.olap4j.AllocationPolicy;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.OlapException;
import org.olap4j.metadata.Property;
import org.olap4j.metadata.Property.StandardCellProperty;
import org.olap4j.metadata.XmlaConstants;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.mdx.MdxResult;

/** A cell. Its value is as exact as the engine gave it. */
record CellView(CellSetView cellSet, int ordinal, MdxResult.Cell cell) implements Cell {
  @Override
  public CellSet getCellSet() {
    return cellSet.facade();
  }

  @Override
  public int getOrdinal() {
    return ordinal;
  }

  @Override
  public List<Integer> getCoordinateList() {
    return cellSet.ordinalToCoordinates(ordinal);
  }

  @Override
  public @Nullable Object getPropertyValue(Property property) {
    if (!(property instanceof StandardCellProperty standard)) {
      return null;
    }
    return switch (standard) {
      case VALUE -> getValue();
      case FORMATTED_VALUE -> getFormattedValue();
      case FORMAT_STRING -> cell.formatString().isEmpty() ? null : cell.formatString();
      case CELL_ORDINAL -> ordinal;
      case DATATYPE -> datatype();
      case FONT_FLAGS -> Objects.requireNonNullElse(style(standard), 0);
      case SOLVE_ORDER, ACTION_TYPE -> 0;
      case UPDATEABLE -> XmlaConstants.Updateable.MD_MASK_NOT_ENABLED.xmlaOrdinal();
      case BACK_COLOR, FORE_COLOR, FONT_NAME, FONT_SIZE, LANGUAGE -> style(standard);
      case CELL_EVALUATION_LIST, NON_EMPTY_BEHAVIOR -> null;
    };
  }

  /** Colours, sizes and flags are whole numbers to clients, however a formula arrived at them. */
  private @Nullable Object style(StandardCellProperty property) {
    Object value = cell.styles().get(property.name());
    return value instanceof Number number && number.doubleValue() == number.intValue()
        ? Integer.valueOf(number.intValue())
        : value;
  }

  private @Nullable String datatype() {
    Object value = cell.value();
    if (value instanceof Number) {
      return value instanceof Long || value instanceof Integer ? "Integer" : "Numeric";
    }
    if (value instanceof LocalDateTime) {
      return "Timestamp";
    }
    return value == null ? null : value instanceof Boolean ? "Boolean" : "String";
  }

  @Override
  public boolean isEmpty() {
    return cell.value() == null && !isError();
  }

  @Override
  public boolean isError() {
    return cell.error() != null;
  }

  @Override
  public boolean isNull() {
    return isEmpty();
  }

  @Override
  public double getDoubleValue() throws OlapException {
    Object value = getValue();
    if (value instanceof OlapException error) {
      throw error;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value == null) {
      return 0;
    }
    throw SqlState.NOT_CONVERTIBLE.error("The cell holds '" + value + "', which is no number.");
  }

  @Override
  public @Nullable String getErrorText() {
    return cell.error();
  }

  /** Returns the value or, as olap4j prescribes for a cell in error, an exception. */
  @Override
  public @Nullable Object getValue() {
    String error = cell.error();
    if (error != null) {
      return SqlState.INVALID.error(error);
    }
    if (cell.value() instanceof BigDecimal exact && cellSet.wantsDoubles()) {
      return exact.doubleValue();
    }
    return cell.value() instanceof LocalDateTime date ? Timestamp.valueOf(date) : cell.value();
  }

  @Override
  public String getFormattedValue() {
    return cell.formattedValue();
  }

  @Override
  public @Nullable ResultSet drillThrough() throws OlapException {
    return cellSet.drillThrough(ordinal);
  }

  @Override
  public void setValue(Object value, AllocationPolicy policy, Object... arguments)
      throws OlapException {
    throw Errors.notSupportedInOlap("Cell.setValue");
  }
}
