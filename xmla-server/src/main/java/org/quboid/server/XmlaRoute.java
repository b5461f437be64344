package org.quboid.server;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.quboid.xmla.XmlaService;
import org.quboid.xmla.soap.Envelope;
import org.quboid.xmla.soap.Fault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries XMLA over HTTP. Faults have the status 200, since olap4j's client reads no others. */
final class XmlaRoute implements Request.Handler {
  private static final Logger LOG = LoggerFactory.getLogger(XmlaRoute.class);

  /** Until this much of a reply is written, a fault can still take its place. */
  private static final int HELD_BYTES = 64 << 10;

  private static final long MOST_BYTES_DISCARDED = 64 << 20;

  /** Excel's provider offers binary XML in this header. The zeros keep it to plain XML. */
  private static final String NEGOTIATION = "X-Transport-Caps-Negotiation-Flags";

  private interface Body<E extends Exception> {
    void write(OutputStream out) throws IOException, E;
  }

  private final XmlaService service;

  XmlaRoute(XmlaService service) {
    this.service = service;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    // A connection is not idle while its query runs. A stalled read or write still times out.
    request.addIdleTimeoutListener(timeout -> false);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/xml; charset=utf-8");
    response.getHeaders().add(HttpHeader.VARY, "Accept-Encoding");
    if (request.getHeaders().contains(NEGOTIATION)) {
      response.getHeaders().put(NEGOTIATION, "0,0,0,0,0");
    }
    try {
      answer(request, response);
      callback.succeeded();
    } catch (IOException e) {
      LOG.debug("A reply was not completed.", e);
      callback.failed(e);
    }
    return true;
  }

  private void answer(Request request, Response response) throws IOException {
    String userAgent =
        Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.USER_AGENT), "");
    XmlaService.Client client = new XmlaService.Client(Routes.xmlaAddress(request), userAgent);
    InputStream body = Content.Source.asInputStream(request);
    try {
      byte[] document = Compression.read(request, body);
      send(request, response, out -> service.answer(document, client, out));
    } catch (SQLException | RuntimeException | VirtualMachineError | AssertionError failure) {
      Fault fault = Fault.of(failure);
      log(fault, failure);
      if (response.isCommitted()) {
        // Jetty then drops the connection without the last chunk.
        throw new IOException("The reply broke off.", failure);
      }
      // A client that is still sending a request that is too large would not see the fault.
      if (body.skip(MOST_BYTES_DISCARDED) == MOST_BYTES_DISCARDED) {
        response.getHeaders().put(HttpHeader.CONNECTION, "close");
      }
      XmlaRoute.<IOException>send(
          request, response, out -> new Envelope(out, Optional.empty()).writeFault(fault));
    }
  }

  private static <E extends Exception> void send(Request request, Response response, Body<E> body)
      throws IOException, E {
    OutputStream held = new BufferedOutputStream(Content.Sink.asOutputStream(response), HELD_BYTES);
    if (!Compression.isAccepted(request)) {
      body.write(held);
      held.close();
      return;
    }
    response.getHeaders().put(HttpHeader.CONTENT_ENCODING, "gzip");
    Compression.Gzip packed = new Compression.Gzip(held);
    try {
      body.write(packed);
      packed.close();
    } finally {
      packed.release();
    }
  }

  private static void log(Fault fault, Throwable failure) {
    switch (fault.kind()) {
      case INTERNAL -> LOG.error("An XMLA request failed.", failure);
      case STORE, TIMEOUT -> LOG.warn("An XMLA request failed: {}", fault.getMessage());
      case INVALID, UNSUPPORTED, CANCELLED, NO_SESSION ->
          LOG.debug("An XMLA request failed: {}", fault.getMessage());
    }
  }
}
