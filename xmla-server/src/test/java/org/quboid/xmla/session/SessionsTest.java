package org.quboid.xmla.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quboid.xmla.soap.Fault;

class SessionsTest {
  private Instant now = Instant.EPOCH;
  private final Sessions sessions = new Sessions(() -> now);

  @Test
  void onlyAnIdleSessionExpires() {
    Session idle = sessions.begin();
    Session used = sessions.begin();
    now = now.plus(Sessions.LONGEST_IDLE);
    sessions.find(used.id());
    now = now.plusSeconds(1);
    assertThat(sessions.find(used.id())).isSameAs(used);
    assertThatThrownBy(() -> sessions.find(idle.id())).hasMessageContaining("expired");
  }

  @Test
  void theSessionUsedLongestAgoMakesRoom() {
    Session first = sessions.begin();
    Session second = sessions.begin();
    sessions.find(first.id());
    IntStream.range(1, Sessions.MOST).forEach(unused -> sessions.begin());
    assertThat(sessions.find(first.id())).isSameAs(first);
    assertThatThrownBy(() -> sessions.find(second.id())).isInstanceOf(Fault.class);
  }
}
