package org.quboid.xmla.soap;

import java.sql.SQLException;
import java.util.Objects;
import org.quboid.cube.QuboidException;

/** A failure, as the client is told of it. */
public final class Fault extends RuntimeException {
  /** Whose fault it is. The codes are documented, and so must not change. */
  public enum Kind {
    INVALID("soap:Client.Invalid", 1001),
    UNSUPPORTED("soap:Client.Unsupported", 1002),
    STORE("soap:Server.Store", 1003),
    CANCELLED("soap:Server.Cancelled", 1004),
    TIMEOUT("soap:Server.Timeout", 1005),
    INTERNAL("soap:Server.Internal", 1006),
    /** By this code of Analysis Services, clients know to begin another. */
    NO_SESSION("soap:Client.Session", 0xC10C000AL);

    final String faultCode;
    final long errorCode;

    Kind(String faultCode, long errorCode) {
      this.faultCode = faultCode;
      this.errorCode = errorCode;
    }
  }

  private final Kind kind;

  private Fault(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public static Fault invalid(String message) {
    return new Fault(Kind.INVALID, message);
  }

  public static Fault unsupported(String message) {
    return new Fault(Kind.UNSUPPORTED, message);
  }

  public static Fault noSession() {
    return new Fault(
        Kind.NO_SESSION,
        "The session has ended or expired, or the server was restarted. Connect again.");
  }

  /** Translates any failure. Only messages that were written for the user are passed on. */
  public static Fault of(Throwable failure) {
    if (failure instanceof Fault fault) {
      return fault;
    }
    if (failure instanceof QuboidException refusal) {
      return new Fault(
          refusal.kind() == QuboidException.Kind.UNSUPPORTED ? Kind.UNSUPPORTED : Kind.INVALID,
          String.valueOf(refusal.getMessage()));
    }
    // Methods of olap4j that declare no exception can only throw a wrapped one.
    Throwable cause = failure instanceof SQLException ? failure : failure.getCause();
    if (cause instanceof SQLException error && kindOf(error) != Kind.INTERNAL) {
      return new Fault(kindOf(error), String.valueOf(error.getMessage()));
    }
    return new Fault(
        Kind.INTERNAL,
        failure instanceof OutOfMemoryError
            ? "The server ran out of memory. Ask for less, or give the server a larger heap."
            : "Internal error in Quboid. The server's log has the details.");
  }

  private static Kind kindOf(SQLException error) {
    String state = Objects.requireNonNullElse(error.getSQLState(), "");
    return switch (state) {
      case "0A000" -> Kind.UNSUPPORTED;
      case "58000" -> Kind.STORE;
      case "HY008" -> Kind.CANCELLED;
      case "HYT00" -> Kind.TIMEOUT;
      default -> state.startsWith("42") || state.startsWith("22") ? Kind.INVALID : Kind.INTERNAL;
    };
  }

  public Kind kind() {
    return kind;
  }
}
