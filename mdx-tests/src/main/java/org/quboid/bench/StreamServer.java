package org.quboid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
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

/**
 * A server in a JVM of its own with a heap of 512 MB. It answers each line of its input with a
 * line, and ends with that input.
 */
public final class StreamServer implements AutoCloseable {
  private static final String RESET = "reset";
  private static final String HEAP = "heap";
  private static final String DONE = "done";

  private final Process process;

  StreamServer(String source, DenseCube cube) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path"),
                StreamServer.class.getName(),
                source,
                String.valueOf(cube.shops()),
                String.valueOf(cube.days()),
                String.valueOf(cube.measures()))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  /** Waits until it has read the cube, and returns its address. */
  URI await() throws IOException {
    return URI.create(answer());
  }

  void resetHeap() throws IOException {
    ask(RESET);
  }

  /** Returns the most that a collection has left since the reset. */
  long heapBytes() throws IOException {
    return Long.parseLong(ask(HEAP));
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  /** Has it read and check the cells through the driver, without XMLA. */
  void readInProcess(DenseQuery query) throws IOException {
    String outcome = ask(query.name());
    if (!outcome.equals(DONE)) {
      throw new IOException(outcome);
    }
  }

  private String ask(String order) throws IOException {
    process.outputWriter(UTF_8).append(order).append('\n').flush();
    return answer();
  }

  private String answer() throws IOException {
    String line = process.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new IOException("The server has ended.");
    }
    return line;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  /** Is the new JVM. It takes the source and the three sizes of its cube. */
  public static void main(String[] arguments) throws IOException, SQLException {
    DenseCube cube =
        new DenseCube(
            Integer.parseInt(arguments[1]),
            Integer.parseInt(arguments[2]),
            Integer.parseInt(arguments[3]));
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    HeapWatch heap = new HeapWatch();
    try (QuboidDataSource source =
            QuboidDataSource.open(QuboidDataSource.url(List.of(arguments[0]), Optional.empty()));
        QuboidServer server = QuboidServer.start(source, "127.0.0.1", 0)) {
      out.println(server.uri().resolve("xmla"));
      for (String order = orders.readLine(); order != null; order = orders.readLine()) {
        switch (order) {
          case RESET -> {
            heap.reset();
            out.println(DONE);
          }
          case HEAP -> out.println(heap.bytes());
          default ->
              out.println(read(source, DenseQuery.valueOf(order).mdx(cube), new CellTally(cube)));
        }
      }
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
