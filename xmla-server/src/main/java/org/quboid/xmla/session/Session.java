package org.quboid.xmla.session;

import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.quboid.xmla.soap.PropertyList;

/** What the server keeps for a client between requests. It holds no connection and no result. */
public final class Session {
  private final String id = UUID.randomUUID().toString().toUpperCase(Locale.ROOT);
  private final Instant started;
  private final Set<Statement> running =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
  private volatile Instant used;
  private volatile PropertyList lasting = new PropertyList(Map.of());

  /** Ends what {@link #running} began. */
  public interface Run extends AutoCloseable {
    @Override
    void close();
  }

  Session(Instant now) {
    started = now;
    used = now;
  }

  /** Whoever knows it may use the session, so it goes to no other client and into no log. */
  public String id() {
    return id;
  }

  public Instant started() {
    return started;
  }

  /**
   * Returns a request's properties, with the catalog and the locale of earlier ones where it names
   * none.
   */
  public PropertyList complete(PropertyList asked) {
    return asked.over(lasting);
  }

  public void remember(PropertyList properties) {
    lasting = properties.lasting();
  }

  /** Lets {@link #cancel} reach a statement. */
  public Run running(Statement statement) {
    running.add(statement);
    return () -> running.remove(statement);
  }

  public void cancel() throws SQLException {
    synchronized (running) {
      for (Statement statement : running) {
        statement.cancel();
      }
    }
  }

  void touch(Instant now) {
    used = now;
  }

  boolean isIdleSince(Instant moment) {
    return running.isEmpty() && used.isBefore(moment);
  }
}
