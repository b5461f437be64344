package org.quboid.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.quboid.xmla.soap.Fault;
import org.quboid.xmla.soap.RequestReader;

/** gzip for requests and replies. */
final class Compression {
  private static final int BUFFER_BYTES = 16 << 10;

  /** A reply that can be given up, which must not give it the trailer of a whole one. */
  static final class Gzip extends GZIPOutputStream {
    Gzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }

    void release() {
      def.end();
    }
  }

  private Compression() {}

  static boolean isAccepted(Request request) {
    return request.getHeaders().getQualityCSV(HttpHeader.ACCEPT_ENCODING).stream()
        .anyMatch("gzip"::equalsIgnoreCase);
  }

  /** Returns a request's XML. The reader bounds how much of it is unpacked. */
  static byte[] read(Request request, InputStream body) throws IOException {
    String encoding =
        Objects.requireNonNullElse(
            request.getHeaders().get(HttpHeader.CONTENT_ENCODING), "identity");
    if (!encoding.matches("(?i)gzip|identity")) {
      throw Fault.unsupported(
          "The Content-Encoding '" + encoding + "' is not supported, only gzip.");
    }
    byte[] sent = RequestReader.bytes(body);
    if (encoding.equalsIgnoreCase("identity")) {
      return sent;
    }
    try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(sent))) {
      return RequestReader.bytes(unpacked);
    } catch (IOException damaged) {
      throw Fault.invalid("The request is said to be gzipped, and cannot be unpacked.");
    }
  }
}
