package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.OlapDataSource;

class QuboidServerTest {
  private static final OlapDataSource UNUSED = Sources.failing(new IllegalStateException());
  private static final byte[] NOTHING = {};

  @Test
  void servesHealthAndTheAddress() throws Exception {
    try (Client client = new Client(UNUSED)) {
      assertThat(client.send("GET", "/health", NOTHING).body()).isEqualTo("ok\n");
      assertThat(client.send("GET", "/?a=b", NOTHING).body()).contains("<title>Quboid</title>");
    }
  }

  @Test
  void aWrongPathOrMethodGetsDirections() throws Exception {
    try (Client client = new Client(UNUSED)) {
      HttpResponse<String> lost = client.send("POST", "/olap", NOTHING);
      assertThat(lost.statusCode()).isEqualTo(404);
      assertThat(lost.body()).contains(client.server.uri() + "xmla");
      HttpResponse<String> browsed = client.send("GET", "/xmla", NOTHING);
      assertThat(browsed.statusCode()).isEqualTo(405);
      assertThat(browsed.headers().firstValue("Allow")).contains("POST");
    }
  }

  @Test
  void aPortInUseIsNamedAndIsFreeAfterClosing() throws Exception {
    QuboidServer first = QuboidServer.start(UNUSED, "127.0.0.1", 0);
    int port = first.uri().getPort();
    String message = "Cannot listen on 127.0.0.1, port " + port + ": the port is already in use.";
    try (first) {
      assertThatThrownBy(() -> QuboidServer.checkPort("127.0.0.1", port))
          .isInstanceOf(IOException.class)
          .hasMessageStartingWith(message);
      assertThatThrownBy(() -> QuboidServer.start(UNUSED, "127.0.0.1", port))
          .isInstanceOf(IOException.class)
          .hasMessageStartingWith(message);
    }
    first.join();
    QuboidServer.checkPort("127.0.0.1", port);
    try (QuboidServer second = QuboidServer.start(UNUSED, "127.0.0.1", port)) {
      assertThat(second.uri()).hasToString("http://127.0.0.1:" + port + "/");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "two words", "http://localhost", "localhost:80", "localhost/x"})
  void refusesWhatIsNoHost(String host) {
    assertThatThrownBy(() -> QuboidServer.checkPort(host, 0))
        .isInstanceOf(IOException.class)
        .hasMessage("'" + host + "' is not a host name or an IP address.");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 65536})
  void refusesWhatIsNoPort(int port) {
    assertThatThrownBy(() -> QuboidServer.checkPort("127.0.0.1", port))
        .isInstanceOf(IOException.class)
        .hasMessage("The port must be from 0 to 65535, not " + port + ".");
  }
}
