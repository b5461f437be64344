package org.quboid.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.StreamRDFCounting;
import org.apache.jena.riot.system.StreamRDFLib;
import org.quboid.driver.LoadListener;
import org.quboid.driver.QuboidDataSource;
import org.quboid.driver.QuboidSnapshot;
import org.quboid.server.QuboidServer;
import org.quboid.ssb.SsbData;
import org.quboid.ssb.SsbFolder;

/** Quboid's side of the benchmark of snapshots, in a JVM of its own. */
public final class QuboidJvm {
  static final String PARSE = "parse";
  static final String BUILD = "build";
  static final String CACHED = "cached";
  static final String UNCACHED = "uncached";

  private final SsbFolder data;
  private final Deque<AutoCloseable> open = new ArrayDeque<>();

  private QuboidJvm(SsbFolder data) {
    this.data = data;
  }

  static ChildJvm start(SsbFolder data) throws IOException {
    return new ChildJvm("2g", List.of(), QuboidJvm.class, data.root());
  }

  /** Takes the folder of the data. */
  public static void main(String[] arguments) {
    ChildJvm.serve(new QuboidJvm(new SsbFolder(Path.of(arguments[0])))::obey);
  }

  /** Returns the driver's URL for the snapshot. */
  static String url(SsbFolder data, boolean cached) throws IOException {
    Path configuration = data.root().resolve("snapshot.yaml");
    Files.writeString(
        configuration, SsbData.configuration(String.valueOf(data.snapshot().getFileName())));
    return QuboidDataSource.url(List.of(), Optional.of(configuration)) + ";Cache=" + cached;
  }

  private String obey(String order) throws Exception {
    return switch (order) {
      case PARSE -> parse();
      case BUILD -> {
        QuboidSnapshot.write(
            QuboidDataSource.url(List.of(), Optional.of(data.configuration())),
            data.snapshot(),
            LoadListener.NONE);
        yield "built";
      }
      default -> serve(order.equals(CACHED));
    };
  }

  private String parse() {
    StreamRDFCounting triples = StreamRDFLib.count();
    data.graphs().values().stream()
        .flatMap(List::stream)
        .forEach(file -> RDFParser.source(file).parse(triples));
    return String.valueOf(triples.count());
  }

  private String serve(boolean cached) throws Exception {
    while (!open.isEmpty()) {
      open.pop().close();
    }
    QuboidDataSource source = QuboidDataSource.open(url(data, cached));
    open.push(source);
    QuboidServer server = QuboidServer.start(source, "127.0.0.1", 0);
    open.push(server);
    return server.uri().resolve("xmla").toString();
  }
}
