package org.quboid.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.server.Client.executeRequest;
import static org.quboid.server.Client.tag;
import static org.quboid.server.Client.withHeader;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTest extends ShopFixture {
  private static final byte[] QUERY =
      executeRequest("SELECT FROM Sales WHERE " + LYON, "").getBytes(UTF_8);

  @Test
  void requestsAndRepliesMayBeGzipped() throws Exception {
    HttpResponse<byte[]> response =
        client.exchange(
            "POST", packed(QUERY), "Content-Encoding", "gzip", "Accept-Encoding", "br, gzip;q=0.5");
    assertThat(response.headers().firstValue("Content-Encoding")).contains("gzip");
    assertThat(unpacked(response).one("//Cell/Value")).isEqualTo("30");
    assertThat(
            client
                .exchange("POST", QUERY, "Accept-Encoding", "gzip;q=0")
                .headers()
                .firstValue("Content-Encoding"))
        .isEmpty();
  }

  @Test
  void aGzippedRequestIsCheckedAsAnyOther() throws Exception {
    String[] headers = {"Content-Encoding", "gzip", "Accept-Encoding", "gzip"};
    assertThat(unpacked(client.exchange("POST", QUERY, headers)).fault("Client.Invalid"))
        .contains("cannot be unpacked");
    assertThat(
            unpacked(client.exchange("POST", packed(new byte[17 << 20]), headers))
                .fault("Client.Invalid"))
        .contains("16 MiB");
  }

  @Test
  void onlyThePagesOfNamedOriginsMayRead(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            "server: {origins: ['https://Grid.example:443/'], properties: {MdpropMdxSubqueries: 15}}");
    try (Client open = new Client(source, QuboidServer.Options.defaults().configuredBy(file))) {
      HttpResponse<byte[]> preflight =
          open.exchange(
              "OPTIONS",
              new byte[0],
              "Origin",
              "https://grid.example",
              "Access-Control-Request-Method",
              "POST",
              "Access-Control-Request-Headers",
              "content-type,soapaction");
      assertThat(preflight.statusCode()).isEqualTo(200);
      assertThat(preflight.headers().firstValue("Access-Control-Allow-Headers").orElseThrow())
          .contains("SOAPAction", "Content-Type");
      assertThat(allowed(open, "https://grid.example")).contains("https://grid.example");
      assertThat(allowed(open, "https://gridxexample")).isEmpty();
      assertThat(allowed(client, "https://grid.example")).isEmpty();
      assertThat(
              open.discover("DISCOVER_PROPERTIES", tag("PropertyName", "MdpropMdxSubqueries"))
                  .column("Value"))
          .containsExactly("15");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      server: {origins: '*'} => no wildcard
      server: {origins: 'https://grid.example/page'} => no path
      server: {properties: {MdpropMdxSubqueries: all}} => must be a whole number
      server: {properties: {ProviderVersions: 1.0}} => Did you mean
      """)
  void aWrongServerSectionIsAnError(String text, String message, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("quboid.yaml"), text);
    assertThatThrownBy(() -> QuboidServer.Options.defaults().configuredBy(file))
        .hasMessageContainingAll(message, "line 1");
  }

  @Test
  void theTraceHasSubcubesAndTimesAndNoSecret() throws Exception {
    List<String> log = new CopyOnWriteArrayList<>();
    try (Client traced = new Client(source, QuboidServer.Options.defaults().tracingTo(log::add))) {
      String id = traced.begin("");
      String request =
          executeRequest(
              "SELECT FROM Sales\nWHERE " + LYON,
              tag("Password", "hush") + tag("DataSourceInfo", "Password=hush"));
      traced.exchange(
          "POST",
          withHeader(request, "Session", id).getBytes(UTF_8),
          "Authorization",
          "Basic hush");
      traced.execute("SELECT FROM Nowhere");
      assertThat(log).hasSize(3).noneMatch(entry -> entry.contains("hush") || entry.contains(id));
      assertThat(log.get(1))
          .containsPattern("Execute from .*, \\d+ ms\n")
          .contains("Statement: SELECT FROM Sales\n    WHERE", "Subcube: ", "Computed in: ");
      assertThat(log.get(2)).contains("Fault: ", "Nowhere");
    }
  }

  private static Optional<String> allowed(Client asked, String origin) throws Exception {
    return asked
        .exchange("POST", QUERY, "Origin", origin)
        .headers()
        .firstValue("Access-Control-Allow-Origin");
  }

  private static byte[] packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(bytes);
    }
    return out.toByteArray();
  }

  private static Reply unpacked(HttpResponse<byte[]> response) throws Exception {
    return new Reply(
        new String(
            new GZIPInputStream(new ByteArrayInputStream(response.body())).readAllBytes(), UTF_8));
  }
}
