package org.quboid.store.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.algebra.QueryContext;
import org.quboid.config.EndpointSettings;

/** Sends one query by the SPARQL protocol. */
final class Protocol {
  private final Address address;
  private final Http http;

  /** A reply that was read to its end. It may still have been cut at a row limit. */
  record Reply(HttpHeaders headers, List<Binding> rows) {}

  Protocol(Address address, EndpointSettings settings) {
    this.address = address;
    this.http = new Http(address, settings);
  }

  /**
   * Returns the reply once all of it is here, so a retry repeats no row.
   *
   * @param form the parameters, the query among them
   */
  Reply send(Map<String, String> form, QueryContext context) {
    String body =
        form.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(joining("&"));
    return http.send(
        HttpRequest.newBuilder(address.uri())
            .header("Accept", Results.ACCEPTED)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body)),
        (target, head, reply) -> read(head, reply, target, context),
        context);
  }

  private Reply read(
      HttpResponse.ResponseInfo head, InputStream body, URI target, QueryContext context)
      throws IOException {
    HttpHeaders headers = head.headers();
    if (head.statusCode() != 200) {
      throw Refusals.of(address, target, head, body);
    }
    // Virtuoso's sign of a partial result. It is heeded whatever the dialect.
    if (headers.firstValue("X-SQL-State").filter(state -> !state.equals("00000")).isPresent()) {
      context.check();
      throw address.timeout(
          "stopped early and sent a partial result, which is no answer."
              + Refusals.quote(address, headers.firstValue("X-SQL-Message").orElse("")));
    }
    return new Reply(
        headers, Results.read(headers.firstValue("Content-Type").orElse(""), body, address));
  }
}
