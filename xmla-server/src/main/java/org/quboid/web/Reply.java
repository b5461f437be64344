package org.quboid.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.sql.SQLException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.quboid.output.JsonOutput;

/**
 * Streams the answer to a call. One that fails midway is never ended, so it cannot pass as whole.
 */
record Reply(Response response) {
  static final String JSON = "application/json";

  /** Until this much is written, an error can still take its place. */
  private static final int HELD_BYTES = 64 << 10;

  /** Writes to a stream, a writer or an open object. */
  interface Body<T> {
    void write(T out) throws IOException, SQLException;
  }

  void bytes(String type, Body<OutputStream> body) throws IOException, SQLException {
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, type)
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    OutputStream out = new BufferedOutputStream(Content.Sink.asOutputStream(response), HELD_BYTES);
    body.write(out);
    out.close();
  }

  void text(String type, Body<Writer> body) throws IOException, SQLException {
    bytes(
        type + "; charset=utf-8",
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          body.write(text);
          text.flush();
        });
  }

  void object(Body<JsonGenerator> fields) throws IOException, SQLException {
    text(
        JSON,
        out -> {
          JsonGenerator json = JsonOutput.generator(out).setPrettyPrinter(null);
          json.writeStartObject();
          fields.write(json);
          json.writeEndObject();
          json.close();
        });
  }
}
