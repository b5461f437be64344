package org.quboid.pivot4j;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.olap4j.OlapDataSource;
import org.olap4j.OlapException;
import org.quboid.driver.QuboidDataSource;

class Pivot4jOnDriverTest extends PivotSteps {
  private QuboidDataSource source;

  @Override
  protected OlapDataSource serve(Path file) throws OlapException {
    source =
        QuboidDataSource.open(QuboidDataSource.url(List.of(file.toString()), Optional.empty()));
    return source;
  }

  @AfterEach
  void close() {
    source.close();
  }
}
