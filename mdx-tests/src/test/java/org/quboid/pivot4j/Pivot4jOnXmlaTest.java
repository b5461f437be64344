package org.quboid.pivot4j;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDataSource;
import org.pivot4j.datasource.SimpleOlapDataSource;
import org.quboid.peers.XmlaPeer;

class Pivot4jOnXmlaTest extends PivotSteps {
  private XmlaPeer peer;

  @Override
  protected OlapDataSource serve(Path file) throws Exception {
    peer = XmlaPeer.serving(file);
    // DriverManager would hide a driver of another class loader from Pivot4J's own data source.
    return new SimpleOlapDataSource() {
      @Override
      protected OlapConnection createConnection(String user, String password) throws SQLException {
        return peer.overXmla(model.getLocale());
      }
    };
  }

  @AfterEach
  void close() {
    if (peer != null) {
      peer.close();
    }
  }
}
