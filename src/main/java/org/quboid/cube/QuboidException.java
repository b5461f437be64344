package org.quboid.cube;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user. Any other exception is a bug of ours. */
public final class QuboidException extends RuntimeException {
  /** Whose fault it is, and so what the user can do about it. */
  public enum Kind {
    /** The query, the data or the settings are wrong. */
    INVALID,
    /** The input is valid, and Quboid does not handle it. */
    UNSUPPORTED,
    /** The store failed, or gave a reply that cannot be trusted. */
    STORE,
    /** The store has members that the catalog lacks. It must be read again. */
    CHANGED,
    CANCELLED,
    TIMEOUT
  }

  private final Kind kind;
  private final String reason;
  private final @Nullable Place place;

  public QuboidException(
      Kind kind, String reason, @Nullable Place place, @Nullable Throwable cause) {
    super(place == null ? reason : place + ": " + reason, cause);
    this.kind = kind;
    this.reason = reason;
    this.place = place;
  }

  public static QuboidException invalid(String reason) {
    return new QuboidException(Kind.INVALID, reason, null, null);
  }

  public static QuboidException unsupported(String reason) {
    return new QuboidException(Kind.UNSUPPORTED, reason, null, null);
  }

  public static QuboidException store(String reason, @Nullable Throwable cause) {
    return new QuboidException(Kind.STORE, reason, null, cause);
  }

  /** Returns this failure with a place. One that it already has is nearer the cause, and stays. */
  public QuboidException at(@Nullable Place where) {
    return place != null || where == null
        ? this
        : new QuboidException(kind, reason, where, getCause());
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the message without the place. */
  public String reason() {
    return reason;
  }

  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }
}
