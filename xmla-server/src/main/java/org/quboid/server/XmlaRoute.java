package org.quboid.server;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.Objects;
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

  private final XmlaService service;

  XmlaRoute(XmlaService service) {
    this.service = service;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    // A connection is not idle while its query runs. A stalled read or write still times out.
    request.addIdleTimeoutListener(timeout -> false);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/xml; charset=utf-8");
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
    OutputStream reply = held(response);
    try {
      service.answer(body, client, reply);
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
      reply = held(response);
      Envelope.writeFault(reply, fault);
    }
    reply.close();
  }

  private static OutputStream held(Response response) {
    return new BufferedOutputStream(Content.Sink.asOutputStream(response), HELD_BYTES);
  }

  private static void log(Fault fault, Throwable failure) {
    switch (fault.kind()) {
      case INTERNAL -> LOG.error("An XMLA request failed.", failure);
      case STORE, TIMEOUT -> LOG.warn("An XMLA request failed: {}", fault.getMessage());
      case INVALID, UNSUPPORTED, CANCELLED ->
          LOG.debug("An XMLA request failed: {}", fault.getMessage());
    }
  }
}
