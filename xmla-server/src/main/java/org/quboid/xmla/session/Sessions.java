package org.quboid.xmla.session;

import java.sql.SQLException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.quboid.xmla.soap.Fault;

/** The open sessions. Clients often leave without ending theirs. */
public final class Sessions {
  static final Duration LONGEST_IDLE = Duration.ofHours(1);
  static final int MOST = 10_000;

  private final InstantSource clock;

  /** The one that was used longest ago comes first. */
  private final Map<String, Session> byId = new LinkedHashMap<>(16, 0.75f, true);

  public Sessions(InstantSource clock) {
    this.clock = clock;
  }

  public synchronized Session begin() {
    if (byId.size() >= MOST) {
      byId.remove(byId.keySet().iterator().next());
    }
    Session session = new Session(clock.instant());
    byId.put(session.id(), session);
    return session;
  }

  public synchronized Session find(String id) {
    Session session = byId.get(id.strip().toUpperCase(Locale.ROOT));
    if (session == null || session.isIdleSince(clock.instant().minus(LONGEST_IDLE))) {
      throw Fault.noSession();
    }
    session.touch(clock.instant());
    return session;
  }

  public void end(Session session) throws SQLException {
    synchronized (this) {
      byId.remove(session.id());
    }
    session.cancel();
  }
}
