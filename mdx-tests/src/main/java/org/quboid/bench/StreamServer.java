package org.quboid.bench;

import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.olap4j.Position;
import org.quboid.driver.QuboidDataSource;
import org.quboid.server.QuboidServer;

/** A server in a JVM of its own with a heap of 512 MB. */
public final class StreamServer implements AutoCloseable {
  private static final String RESET = "reset";
  private static final String HEAP = "heap";
  private static final String DONE = "done";

  private static final String ADDRESS = "address";

  private final ChildJvm jvm;

  StreamServer(String source, DenseCube cube) throws IOException {
    jvm =
        new ChildJvm(
            "512m",
            List.of(),
            StreamServer.class,
            source,
            cube.shops(),
            cube.days(),
            cube.measures());
  }

  /** Waits until it has read the cube, and returns its address. */
  URI await() throws IOException {
    return URI.create(jvm.ask(ADDRESS));
  }

  void resetHeap() throws IOException {
    jvm.ask(RESET);
  }

  /** Returns the most that a collection has left since the reset. */
  long heapBytes() throws IOException {
    return Long.parseLong(jvm.ask(HEAP));
  }

  Duration processorTime() {
    return jvm.processorTime();
  }

  /** Has it read and check the cells through the driver, without XMLA. */
  void readInProcess(DenseQuery query) throws IOException {
    String outcome = jvm.ask(query.name());
    if (!outcome.equals(DONE)) {
      throw new IOException(outcome);
    }
  }

  @Override
  public void close() throws IOException {
    jvm.close();
  }

  /** Is the new JVM. It takes the source and the three sizes of its cube. */
  public static void main(String[] arguments) throws IOException, SQLException {
    DenseCube cube =
        new DenseCube(
            Integer.parseInt(arguments[1]),
            Integer.parseInt(arguments[2]),
            Integer.parseInt(arguments[3]));
    HeapWatch heap = new HeapWatch();
    try (QuboidDataSource source =
            QuboidDataSource.open(
                QuboidDataSource.url(List.of(arguments[0]), Optional.empty())
                    + ";Engine=sparql;Cache=false");
        QuboidServer server = QuboidServer.start(source, "127.0.0.1", 0)) {
      ChildJvm.serve(
          order ->
              switch (order) {
                case ADDRESS -> server.uri().resolve("xmla").toString();
                case RESET -> {
                  heap.reset();
                  yield DONE;
                }
                case HEAP -> String.valueOf(heap.bytes());
                default -> read(source, DenseQuery.valueOf(order).mdx(cube), new CellTally(cube));
              });
    }
  }

  private static String read(QuboidDataSource source, String mdx, CellTally tally) {
    try (OlapConnection connection = source.getConnection();
        OlapStatement statement = connection.createStatement()) {
      CellSet cells = statement.executeOlapQuery(mdx);
      int[] columns =
          cells.getAxes().get(0).getPositions().stream()
              .mapToInt(column -> offset(column, tally))
              .toArray();
      int ordinal = 0;
      for (Position position : cells.getAxes().get(1)) {
        int row = offset(position, tally);
        for (int column : columns) {
          tally.add(row + column, String.valueOf(cells.getCell(ordinal++).getValue()));
        }
      }
      tally.requireAll();
      return DONE;
    } catch (IOException | SQLException | OutOfMemoryError failure) {
      return failure.toString().replace('\n', ' ');
    }
  }

  private static int offset(Position position, CellTally tally) {
    return position.getMembers().stream().mapToInt(member -> tally.offset(member.getName())).sum();
  }
}
