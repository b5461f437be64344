package org.quboid.store.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.quboid.algebra.QueryContext;
import org.quboid.config.EndpointSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * A URL that may give a document. It is asked by GET alone, since a POST could write, and without
 * the credentials of the environment, which are meant for an endpoint.
 */
public final class WebSource {
  private static final String DOCUMENTS =
      "text/turtle, application/n-triples, application/trig, application/n-quads, application/rdf+xml;q=0.9, application/ld+json;q=0.8, */*;q=0.1";

  private final Address address;
  private final Http http;

  /** What came of a download. */
  public sealed interface Outcome {}

  /**
   * The reply was saved.
   *
   * @param location where the redirects led, as an IRI that holds no secret
   * @param delimited whether the server marked the reply's end, so that a cut would have shown
   */
  public record Saved(String location, String contentType, boolean delimited) implements Outcome {}

  /** The server answered with another status than 200. */
  public record Refused(QuboidException reason) implements Outcome {}

  public WebSource(String url, EndpointSettings settings) {
    this.address = new Address("source", url, Optional.empty(), Map.of());
    this.http = new Http(address, settings);
  }

  public String path() {
    return address.uri().getRawPath();
  }

  /** Whether it is a whole request to an endpoint, such as a CONSTRUCT query. */
  public boolean holdsQuery() {
    return String.valueOf(address.uri().getRawQuery()).matches("(.*&)?query=.+");
  }

  /**
   * Whether it answers a query, or wants credentials or a POST, which only an endpoint is given.
   */
  public boolean seemsToTakeQueries() {
    Var one = Var.alloc("one");
    Select probe =
        Select.of(List.of(Clause.Values.of(one, List.of(NodeValue.nvONE.asNode()))), one);
    URI asked =
        URI.create(
            address.uri()
                + (address.uri().getRawQuery() == null ? "?" : "&")
                + "query="
                + URLEncoder.encode(probe.toQuery().serialize(), UTF_8));
    return http.send(
        HttpRequest.newBuilder(asked).header("Accept", Results.ACCEPTED),
        (target, head, body) ->
            head.statusCode() == 200
                ? isResult(head, body)
                : head.statusCode() == 401 || head.statusCode() == 405,
        QueryContext.unlimited());
  }

  /** Writes the reply into a file, still compressed if it came so. */
  public Outcome download(Path file, Progress progress) {
    return http.send(
        HttpRequest.newBuilder(address.uri())
            .header("Accept", DOCUMENTS)
            .header("Accept-Encoding", "gzip"),
        (target, head, body) ->
            head.statusCode() == 200
                ? save(target, head.headers(), body, file, progress)
                : refused(head.statusCode()),
        QueryContext.unlimited());
  }

  @Override
  public String toString() {
    return address.toString();
  }

  private boolean isResult(HttpResponse.ResponseInfo head, InputStream body) throws IOException {
    try {
      return !Results.read(head.headers().firstValue("Content-Type").orElse(""), body, address)
          .isEmpty();
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.STORE) {
        throw failure;
      }
      return false;
    }
  }

  private Outcome refused(int status) {
    String code = " (HTTP " + status + ").";
    return new Refused(
        address.failure(
            switch (status) {
              case 401, 403 ->
                  "is not open to this request"
                      + code
                      + " A user and password for a document go into its URL.";
              case 404, 410 -> "was not found" + code;
              default -> "gave no document" + code;
            }));
  }

  private Outcome save(
      URI target, HttpHeaders headers, InputStream body, Path file, Progress progress)
      throws IOException {
    if (headers.firstValue("X-SPARQL-MaxRows").isPresent()
        || headers.firstValue("X-SQL-State").filter(state -> !state.equals("00000")).isPresent()) {
      throw address.failure(
          "sent only a part of the result. Give the endpoint's own URL, without a query.");
    }
    String coding = headers.firstValue("Content-Encoding").orElse("");
    if (coding.matches("(?i).*\\b(br|deflate|compress|zstd)\\b.*")) {
      throw address.failure(
          "sent its reply compressed with " + coding + ", though only gzip was asked for.");
    }
    long length = headers.firstValueAsLong("Content-Length").orElse(-1);
    progress.begin("Downloading", length);
    try (OutputStream copy = Files.newOutputStream(file)) {
      byte[] part = new byte[1 << 16];
      for (int count = body.read(part); count >= 0; count = body.read(part)) {
        copy.write(part, 0, count);
        progress.advance(count);
      }
    } finally {
      progress.end();
    }
    return new Saved(
        location(target),
        headers.firstValue("Content-Type").orElse(""),
        length >= 0 || headers.firstValue("Transfer-Encoding").isPresent());
  }

  /**
   * Parameters may be secret, and yet tell one document from another. So a digest stands for them.
   */
  private static String location(URI target) {
    String parameters = target.getRawQuery();
    return target.getScheme()
        + "://"
        + target.getHost()
        + (target.getPort() < 0 ? "" : ":" + target.getPort())
        + (target.getRawPath().isEmpty() ? "/" : target.getRawPath())
        + (parameters == null ? "" : "?" + UUID.nameUUIDFromBytes(parameters.getBytes(UTF_8)));
  }
}
