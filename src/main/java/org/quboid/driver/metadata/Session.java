package org.quboid.driver.metadata;

import java.util.Locale;
import java.util.function.Supplier;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDatabaseMetaData;
import org.olap4j.OlapException;
import org.quboid.config.Optimizer;
import org.quboid.driver.jdbc.Errors;
import org.quboid.driver.jdbc.SqlState;

/** The connection through which metadata is seen. */
public interface Session {
  OlapConnection connection();

  OlapDatabaseMetaData metaData();

  /** Returns the connection's locale at this moment. */
  Locale locale();

  Optimizer optimizer();

  /** Whether cells give doubles in the place of exact decimals. */
  boolean wantsDoubles();

  boolean isClosed();

  /** Does work that may read the store, which is only there while the connection is open. */
  default <T> T read(Supplier<T> work) throws OlapException {
    if (isClosed()) {
      throw closed();
    }
    return Errors.translating(work);
  }

  static OlapException closed() {
    return SqlState.CONNECTION_CLOSED.error("The connection is closed.");
  }
}
