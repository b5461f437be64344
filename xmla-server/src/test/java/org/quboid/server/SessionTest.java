package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Client.call;
import static org.quboid.server.Client.executeRequest;
import static org.quboid.server.Client.tag;
import static org.quboid.server.Client.withHeader;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest extends ShopFixture {
  private static final String SESSIONS =
      call("Discover", tag("RequestType", "DISCOVER_SESSIONS"), "");

  @Test
  void aSessionKeepsItsCatalogAndItsLanguage() throws Exception {
    String id = client.begin(tag("Catalog", "two") + tag("LocaleIdentifier", "1031"));
    Reply reply =
        client.post(
            withHeader(executeRequest("SELECT " + FR + " ON 0 FROM Stock", ""), "Session", id));
    assertThat(reply.one("//Axis[@name='Axis0']//Caption")).isEqualTo("Frankreich");
    assertThat(reply.one("//Header/Session/@SessionId")).isEqualTo(id);
  }

  @Test
  void anEndedSessionGivesTheCodeByWhichClientsReconnect() throws Exception {
    String id = client.begin("");
    assertThat(client.post(withHeader(executeRequest("", ""), "EndSession", id)).all("//root/*"))
        .isEmpty();
    Reply reply = client.post(withHeader(SESSIONS, "Session", id));
    assertThat(reply.fault("Client.Session")).contains("Connect again");
    assertThat(reply.one("//Error/@ErrorCode")).isEqualTo("3238789130");
  }

  @Test
  void aClientSeesNoSessionButItsOwn() throws Exception {
    String id = client.begin("");
    client.begin("");
    assertThat(client.post(withHeader(SESSIONS, "Session", id)).column("SESSION_ID"))
        .containsExactly(id);
    assertThat(client.post(SESSIONS).column("SESSION_ID")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cancelStopsTheStatementOfASession(boolean named) throws Exception {
    String id = client.begin("");
    String endless =
        "WITH MEMBER x AS String(60, \"a\") MATCHES \"(.*a){30}b\" SELECT FROM Sales WHERE x";
    FutureTask<Reply> query =
        new FutureTask<>(
            () ->
                client.post(
                    withHeader(executeRequest(endless, tag("Timeout", "120")), "Session", id)));
    new Thread(query).start();
    String cancel =
        call(
            "Execute",
            "<Command><Cancel xmlns='http://schemas.microsoft.com/analysisservices/2003/engine'>"
                + (named ? tag("SessionID", id) : "")
                + "</Cancel></Command>",
            "");
    while (!query.isDone()) {
      assertThat(client.post(named ? cancel : withHeader(cancel, "Session", id)).all("//Fault"))
          .isEmpty();
    }
    assertThat(query.get().fault("Server.Cancelled")).contains("cancelled");
    assertThat(
            client
                .post(
                    withHeader(
                        executeRequest("SELECT FROM Sales WHERE " + LYON, ""), "Session", id))
                .one("//Cell/Value"))
        .isEqualTo("30");
  }

  @Test
  void cancelNeedsASession() throws Exception {
    assertThat(
            client
                .post(call("Execute", "<Command><Cancel/></Command>", ""))
                .fault("Client.Invalid"))
        .contains("needs a session");
  }
}
