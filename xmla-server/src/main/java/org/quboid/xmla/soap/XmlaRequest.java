package org.quboid.xmla.soap;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A SOAP message from a client. */
public record XmlaRequest(Method method, PropertyList properties, Header header) {
  /** What it asks for. */
  public sealed interface Method {}

  /** Asks for a rowset. */
  public record Discover(String requestType, Restrictions restrictions) implements Method {}

  /** Runs a statement. A parameter is a text, a number, a truth value, a date or null. */
  public record Execute(String statement, Map<String, @Nullable Object> parameters)
      implements Method {}

  /** Stops the statements of a session: the one named, or else the request's own. */
  public record Cancel(Optional<String> session) implements Method {}

  /** What it does about a session. */
  public sealed interface Header {}

  /** It stands alone. */
  public record NoSession() implements Header {}

  /** It asks for a new one. */
  public record BeginSession() implements Header {}

  /** It belongs to one, and may be the last to do so. */
  public record InSession(String id, boolean ends) implements Header {}
}
