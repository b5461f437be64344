package org.quboid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  private static final String EXECUTE =
      """
      <Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
        <Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
          <Command><Statement>SELECT [Measures].[Amount] ON 0 FROM Sales</Statement></Command>
          <Properties><PropertyList/></Properties>
        </Execute>
      </Body></Envelope>
      """;

  @Test
  void aPortInUseIsReportedBeforeAnySourceIsRead() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = String.valueOf(taken.getLocalPort());
      assertThat(Run.of("serve", "missing.ttl", "--port", port).failure(1))
          .contains(port, "in use")
          .doesNotContain("missing.ttl")
          .hasLineCount(1);
    }
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void printsItsAddressWhenReadyAndStopsOnASignal(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                Run.SALES,
                "--port",
                "0")
            .redirectError(log.toFile())
            .start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      String address = out.readLine();
      assertThat(address).as(Files.readString(log)).matches("http://127\\.0\\.0\\.1:\\d+/xmla");
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address))
              .header("Content-Type", "text/xml")
              .POST(HttpRequest.BodyPublishers.ofString(EXECUTE))
              .build();
      assertThat(
              HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body())
          .contains(">139</Value>");
      process.destroy();
      process.waitFor();
      assertThat(Files.readString(log))
          .contains("Serving 1 cube over XMLA.")
          .doesNotContain("jetty", "SLF4J", "Exception");
    } finally {
      process.destroyForcibly();
    }
  }
}
