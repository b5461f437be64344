package org.quboid.store.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.regex.Pattern;
import org.quboid.config.Urls;
import org.quboid.cube.QuboidException;

/** Words for the statuses with which an endpoint turns a query down. */
final class Refusals {
  private static final int LONGEST_QUOTE = 300;
  private static final Pattern OUT_OF_TIME =
      Pattern.compile(
          "Virtuoso S1T|Virtuoso 42000 Error The estimated execution time|.*Query timed out");

  private Refusals() {}

  static QuboidException of(
      Address address, URI target, HttpResponse.ResponseInfo head, InputStream body)
      throws IOException {
    int status = head.statusCode();
    String code = " (HTTP " + status + ").";
    if (status == 401 || status == 403) {
      if (address.authorizationFor(target).isPresent()) {
        return address.failure("refused the credentials" + code);
      }
      return address.failure(
          address.authorizationFor(address.uri()).isPresent()
              ? "redirects to "
                  + Urls.shown(target.toString())
                  + ", which wants credentials"
                  + code
                  + " They are not sent to another server. If you trust it, give that URL."
              : "wants credentials"
                  + code
                  + " Set QUBOID_ENDPOINT_USER and QUBOID_ENDPOINT_PASSWORD, or"
                  + " QUBOID_ENDPOINT_TOKEN. A configuration file needs the key \"credentials\".");
    }
    if (status == 404 || status == 405 || status == 501) {
      return address.failure(
          (status == 404 ? "was not found" : "takes no SPARQL queries")
              + code
              + " Check the path, which often ends in /sparql or /query.");
    }
    boolean isPage = head.headers().firstValue("Content-Type").orElse("").contains("html");
    String said = isPage ? "" : new String(body.readNBytes(64 * 1024), UTF_8);
    if (status >= 500 && OUT_OF_TIME.matcher(said).lookingAt()) {
      return address.timeout("ran out of time" + code + quote(address, said));
    }
    return address.failure(
        (status < 500 ? "refused a query" : "failed") + code + quote(address, said));
  }

  /** Returns the start of a server's own words, as a sentence to append. */
  static String quote(Address address, String said) {
    // Virtuoso goes on to repeat the whole query.
    String text =
        address
            .withoutSecrets(said)
            .replaceFirst("(?s)SPARQL query:.*", "")
            .replaceAll("[\\s\\p{Cc}]+", " ")
            .strip();
    if (text.isEmpty()) {
      return "";
    }
    return " It said: "
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }
}
