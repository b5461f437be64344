package org.quboid.driver.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLWarning;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;
import org.quboid.cube.QuboidException;

/** Turns the failures and warnings of the layers below into JDBC's. */
public final class Errors {
  private static final String WARNING_STATE = "01000";

  private Errors() {}

  public static <T> T translating(Supplier<T> work) throws OlapException {
    try {
      return work.get();
    } catch (RuntimeException failure) {
      throw translate(failure);
    }
  }

  public static OlapException translate(RuntimeException failure) {
    if (!(failure instanceof QuboidException known)) {
      return SqlState.INTERNAL.error("Internal error: " + failure, failure);
    }
    SqlState state =
        switch (known.kind()) {
          case INVALID -> SqlState.INVALID;
          case UNSUPPORTED -> SqlState.UNSUPPORTED;
          case STORE, CHANGED -> SqlState.STORE;
          case CANCELLED -> SqlState.CANCELLED;
          case TIMEOUT -> SqlState.TIMEOUT;
        };
    return state.error(requireNonNull(known.getMessage()), known);
  }

  public static void checkTimeout(int seconds) throws OlapException {
    if (seconds < 0) {
      throw SqlState.INVALID.error(
          "A timeout is 0 for none, or a number of seconds, not " + seconds + ".");
    }
  }

  public static int checkRows(int rows) throws OlapException {
    if (rows < 0) {
      throw SqlState.INVALID.error("A number of rows cannot be " + rows + ".");
    }
    return rows;
  }

  public static SQLFeatureNotSupportedException notSupported(String what) {
    return new SQLFeatureNotSupportedException(refusal(what), SqlState.UNSUPPORTED.code());
  }

  /** Refuses a method that olap4j allows to throw nothing but {@link OlapException}. */
  public static OlapException notSupportedInOlap(String what) {
    return SqlState.UNSUPPORTED.error(refusal(what), notSupported(what));
  }

  /** Refuses a method that may throw no checked exception. */
  public static UnsupportedOperationException notSupportedUnchecked(String what) {
    return new UnsupportedOperationException(refusal(what), notSupported(what));
  }

  /** Returns the first of a chain of warnings, or null if there are none. */
  public static @Nullable SQLWarning chain(List<String> messages) {
    SQLWarning first = null;
    for (int index = messages.size() - 1; index >= 0; index--) {
      SQLWarning warning = new SQLWarning(messages.get(index), WARNING_STATE);
      if (first != null) {
        warning.setNextWarning(first);
      }
      first = warning;
    }
    return first;
  }

  private static String refusal(String what) {
    return "Quboid does not support " + what + ".";
  }
}
