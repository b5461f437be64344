package org.quboid.driver.jdbc;

import org.olap4j.OlapException;

/** The SQLStates that the driver reports. */
public enum SqlState {
  NO_SUCH_COLUMN("07009"),
  CONNECTION_CLOSED("08003"),
  UNSUPPORTED("0A000"),
  NOT_CONVERTIBLE("22018"),
  NO_CURRENT_ROW("24000"),
  INVALID("42000"),
  STORE("58000"),
  CANCELLED("HY008"),
  CLOSED("HY010"),
  TIMEOUT("HYT00"),
  INTERNAL("XX000");

  private final String code;

  SqlState(String code) {
    this.code = code;
  }

  public String code() {
    return code;
  }

  public OlapException error(String message) {
    return new OlapException(message, code);
  }

  public OlapException error(String message, Throwable cause) {
    return new OlapException(message, code, cause);
  }
}
