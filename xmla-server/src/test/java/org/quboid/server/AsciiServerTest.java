package org.quboid.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The default charset can be set only when a JVM starts, so this server is a process. */
class AsciiServerTest {
  @Test
  @Timeout(120)
  void namesSurviveADefaultCharsetThatLacksTheirLetters(@TempDir Path folder) throws Exception {
    Path config =
        Served.configuration(folder, "catalogs: {One: {sources: [TINY, more-sales.ttl]}}");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dfile.encoding=US-ASCII",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "org.quboid.cli.Main",
            "serve",
            "--port",
            "0",
            "--config",
            config.toString());
    Process server = builder.redirectErrorStream(true).start();
    try {
      String address =
          server
              .inputReader(US_ASCII)
              .lines()
              .filter(line -> line.startsWith("http://"))
              .findFirst()
              .orElseThrow();
      Conversation client = new Conversation(URI.create(address));
      Reply reply =
          client.execute(
              "SELECT FROM [Sales] WHERE ([Store].[Geo].[City].&[Köln], [Measures].[Amount])");
      assertThat(Cells.of(reply)).isEqualTo("=1");
      assertThat(reply.all("//Member/Caption")).contains("Köln");
      assertThat(client.cells("SELECT [Store].[Geo].[City].&[a]]b&<ė>] ON 0 FROM [Sales]"))
          .isEqualTo("a]b&<ė>=");
    } finally {
      server.destroyForcibly().waitFor();
    }
  }
}
