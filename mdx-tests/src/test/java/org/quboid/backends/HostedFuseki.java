package org.quboid.backends;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraph;

/** A real Fuseki on the loopback address, with the settings that it comes with. */
public record HostedFuseki(FusekiServer server) implements Hosted {
  public static HostedFuseki load(Path files) throws IOException {
    return serve(Rdf.read(files));
  }

  /** It starts in milliseconds, so each data set has its own. */
  public static HostedFuseki serve(DatasetGraph data) {
    return new HostedFuseki(
        FusekiServer.create().loopback(true).port(0).add("/data", data).build().start());
  }

  @Override
  public String source() {
    return "http://localhost:" + server.getHttpPort() + "/data/query";
  }

  @Override
  public void close() {
    server.stop();
  }
}
