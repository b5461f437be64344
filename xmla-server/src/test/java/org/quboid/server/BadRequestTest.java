package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Client.call;
import static org.quboid.server.Client.envelope;
import static org.quboid.server.Client.executeRequest;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.OlapException;

class BadRequestTest {
  private static final String INVALID = "Client.Invalid";
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    client = new Client(Sources.failing(new OlapException("The request was read.", "58000")));
  }

  @AfterAll
  static void stop() {
    client.close();
  }

  @Test
  void malformedXmlIsLocated() throws Exception {
    assertThat(client.post("<a>\n<b></a>").fault(INVALID)).contains("line 2", "</b>");
    assertThat(client.post("").fault(INVALID)).startsWith("Cannot read the request's XML");
    assertThat(client.post(new byte[] {'<', 'a', '>', -1, -1}).fault(INVALID)).contains("UTF-8");
    assertThat(client.post(executeRequest("", "") + "<more/>").fault(INVALID)).contains("XML");
    assertThat(client.post("<?xml version='1.0' encoding='none'?><a/>").fault(INVALID))
        .contains("encoding");
  }

  @Test
  void aDtdIsRefusedUnread(@TempDir Path folder) throws Exception {
    URI file = Files.writeString(folder.resolve("private.txt"), "made-up secret").toUri();
    for (String dtd :
        List.of(
            "[<!ENTITY e SYSTEM '" + file + "'>]",
            "SYSTEM '" + file + "'",
            "[<!ENTITY e 'text'>]")) {
      Reply reply =
          client.post(
              "<!DOCTYPE Envelope "
                  + dtd
                  + ">"
                  + call("Discover", "<RequestType>&e;</RequestType>", ""));
      assertThat(reply.fault(INVALID)).isEqualTo("The request has a DTD, which SOAP forbids.");
    }
  }

  @Test
  void sizeAndNestingAreBounded() throws Exception {
    assertThat(client.execute(" ".repeat(24 << 20)).fault(INVALID))
        .isEqualTo("The request is larger than 16 MiB.");
    assertThat(client.post(envelope("<a>".repeat(100_000))).fault(INVALID))
        .containsIgnoringCase("depth");
    assertThat(client.post(envelope("<a/>".repeat(500_001))).fault(INVALID))
        .containsIgnoringCase("count");
    assertThat(client.execute(" ".repeat(15 << 20)).fault("Server.Store")).contains("was read");
  }

  @Test
  void elementsAreKnownByNamespace() throws Exception {
    assertThat(
            client
                .post("<Envelope xmlns='http://www.w3.org/2003/05/soap-envelope'/>")
                .fault(INVALID))
        .contains("SOAP 1.1");
    assertThat(client.post(envelope("<Discover/>")).fault(INVALID))
        .endsWith("found <Discover> in no namespace.");
    String prefixed =
        envelope(
            "<x:Discover xmlns:x='urn:schemas-microsoft-com:xml-analysis'><x:RequestType>A</x:RequestType></x:Discover>");
    assertThat(client.post(prefixed).fault("Server.Store")).contains("was read");
    assertThat(client.post(prefixed.getBytes(StandardCharsets.UTF_16)).fault("Server.Store"))
        .contains("was read");
  }

  @Test
  void missingAndUnknownPartsAreNamed() throws Exception {
    assertThat(client.post(envelope("")).fault(INVALID)).contains("<Body>");
    assertThat(client.post(call("Discover", "", "")).fault(INVALID))
        .isEqualTo("<Discover> has no <RequestType>.");
    assertThat(
            client
                .post(call("Execute", "<Command><Process/></Command>", ""))
                .fault("Client.Unsupported"))
        .contains("<Process>");
    assertThat(
            client
                .post(call("Execute", "<Command><Statement>a<b/></Statement></Command>", ""))
                .fault(INVALID))
        .contains("CDATA");
  }

  @ParameterizedTest
  @CsvSource({
    "42000,Client.Invalid",
    "0A000,Client.Unsupported",
    "58000,Server.Store",
    "HY008,Server.Cancelled",
    "HYT00,Server.Timeout"
  })
  void theDriversFailuresKeepTheirKindAndMessage(String state, String code) throws Exception {
    String message = "<a> & \"b\"\r\n]]>";
    try (Client failing = new Client(Sources.failing(new OlapException(message, state)))) {
      assertThat(failing.execute("SELECT").fault(code)).isEqualTo(message);
    }
  }

  @Test
  void aBugRevealsNothing() throws Exception {
    for (Throwable bug :
        List.of(
            new OlapException("private", "XX000"),
            new IllegalStateException("private"),
            new AssertionError("private"))) {
      bug.setStackTrace(new StackTraceElement[0]);
      try (Client failing = new Client(Sources.failing(bug))) {
        assertThat(failing.execute("SELECT").fault("Server.Internal")).doesNotContain("private");
      }
    }
  }
}
