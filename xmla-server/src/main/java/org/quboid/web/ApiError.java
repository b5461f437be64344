package org.quboid.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Why a call failed. The place, if there is one, is in the text of the query. */
record ApiError(Kind kind, String message, Optional<Place> place) {
  private static final Logger LOG = LoggerFactory.getLogger(ApiError.class);

  /** Whose fault it is. */
  enum Kind {
    INVALID(HttpStatus.BAD_REQUEST_400),
    UNSUPPORTED(HttpStatus.NOT_IMPLEMENTED_501),
    STORE(HttpStatus.BAD_GATEWAY_502),
    TIMEOUT(HttpStatus.GATEWAY_TIMEOUT_504),
    CANCELLED(HttpStatus.CONFLICT_409),
    INTERNAL(HttpStatus.INTERNAL_SERVER_ERROR_500);

    final int status;

    Kind(int status) {
      this.status = status;
    }
  }

  static ApiError of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return new ApiError(
          Kind.UNSUPPORTED,
          "The server has too little memory for this. Ask for fewer cells, or give it more.",
          Optional.empty());
    }
    if ((failure instanceof SQLException ? failure.getCause() : failure)
        instanceof QuboidException known) {
      Kind kind =
          known.kind() == QuboidException.Kind.CHANGED
              ? Kind.STORE
              : Kind.valueOf(known.kind().name());
      Optional<Place> place = known.place().filter(where -> where.file().isEmpty());
      return new ApiError(
          kind, place.isPresent() ? known.reason() : String.valueOf(known.getMessage()), place);
    }
    if (failure instanceof SQLException refusal && "42000".equals(refusal.getSQLState())) {
      return new ApiError(Kind.INVALID, String.valueOf(refusal.getMessage()), Optional.empty());
    }
    LOG.error("A call of the API failed.", failure);
    return new ApiError(
        Kind.INTERNAL,
        "This is a bug in Quboid. The server's log has the details.",
        Optional.empty());
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("error");
    json.writeStringField("kind", kind.name().toLowerCase(Locale.ROOT));
    json.writeStringField("message", message);
    if (place.isPresent()) {
      json.writeNumberField("line", place.get().line());
      json.writeNumberField("column", place.get().column());
    }
    json.writeEndObject();
  }
}
