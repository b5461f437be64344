package org.quboid.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class VirtuosoTest {
  @TempDir static Path folder;
  private static Virtuoso server;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(Virtuoso.installed() || System.getenv("CI") != null, "This test needs Virtuoso.");
    server = Virtuoso.start(folder.resolve("store"), Map.of());
  }

  @AfterAll
  static void stop() throws IOException {
    if (server != null) {
      server.close();
      assertThat(ProcessHandle.of(server.pid())).isEmpty();
      assertThat(Virtuoso.running(folder.resolve("store"))).isEmpty();
    }
  }

  @Test
  void loadsFilesIntoTheirGraph() throws IOException {
    server.load(List.of(numbers("Jo's.ttl", 3), numbers("more.ttl", 5)), "urn:x:two-files");

    assertThat(server.sql("SPARQL SELECT COUNT(*) FROM <urn:x:two-files> {?s ?p ?o};").strip())
        .isEqualTo("5");
  }

  @Test
  void aBrokenFileIsAnError() throws IOException {
    Path file = Files.writeString(folder.resolve("broken.ttl"), "<urn:x:a> <urn:x:b> .");

    assertThatThrownBy(() -> server.load(List.of(file), "urn:x:broken"))
        .hasMessageContaining("broken.ttl");
  }

  @Test
  void aRunningServerIsFoundAndLeftRunning() throws IOException {
    try (Virtuoso found = Virtuoso.running(folder.resolve("store")).orElseThrow()) {
      assertThat(found.url()).isEqualTo(server.url());
    }

    assertThatThrownBy(() -> Virtuoso.start(folder.resolve("store"), Map.of()))
        .hasMessageContaining("already running");
    assertThat(server.sql("SELECT 6 * 7;").strip()).isEqualTo("42");
  }

  @Test
  @Timeout(120)
  void stopsAQueryWhoseClientHasHungUp() throws IOException {
    server.load(List.of(numbers("many.ttl", 5000)), "urn:x:many");
    String endless =
        "SELECT (SUM(?a * ?b + ?c) AS ?n) FROM <urn:x:many> {?x <urn:x:n> ?a. ?y <urn:x:n> ?b. ?z <urn:x:n> ?c}";
    try (Socket client =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
      String request =
          "GET /sparql?query=" + URLEncoder.encode(endless, UTF_8) + " HTTP/1.0\r\n\r\n";
      client.getOutputStream().write(request.getBytes(UTF_8));
      while (server.idle()) {
        Thread.onSpinWait();
      }
    }

    server.stopQueries();

    assertThat(server.idle()).isTrue();
  }

  private static Path numbers(String name, int count) throws IOException {
    return Files.write(
        folder.resolve(name),
        IntStream.range(0, count)
            .mapToObj(n -> "<urn:x:" + n + "> <urn:x:n> " + n + " .")
            .toList());
  }
}
