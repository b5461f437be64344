package org.quboid.store.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.config.EndpointSettings;
import org.quboid.config.Urls;
import org.quboid.cube.QuboidException;

/**
 * Where an endpoint or a document is, and the secrets that open it. Its text holds none of them.
 */
final class Address {
  private final String kind;
  private final String shown;
  private final URI uri;
  private final List<String> secrets = new ArrayList<>();
  private final Optional<String> authorization;

  /** Takes in {@code kind} the word by which messages call it. */
  Address(String kind, String url, Optional<String> credentials, Map<String, String> environment) {
    this.kind = kind;
    shown = Urls.shown(url);
    URI given = parse(url.strip());
    String user = given.getRawUserInfo();
    uri =
        URI.create(
            given.getScheme().toLowerCase(Locale.ROOT)
                + "://"
                + given.getRawAuthority().substring(user == null ? 0 : user.length() + 1)
                + given.getRawPath()
                + (given.getRawQuery() == null ? "" : "?" + given.getRawQuery()));
    if (given.getRawQuery() != null) {
      Stream.of(given.getRawQuery().split("&"))
          .map(parameter -> parameter.substring(parameter.indexOf('=') + 1))
          .filter(value -> value.length() > 5)
          .forEach(value -> secrets.addAll(List.of(value, decode(value))));
    }
    if (user == null) {
      authorization = credentials.flatMap(prefix -> fromEnvironment(prefix, environment));
    } else {
      String[] parts = user.split(":", 2);
      authorization =
          Optional.of(basic(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : ""));
    }
  }

  URI uri() {
    return uri;
  }

  /** Returns the Authorization header, if there is one and the target is this endpoint's server. */
  Optional<String> authorizationFor(URI target) {
    boolean samePort =
        uri.getScheme().equalsIgnoreCase(target.getScheme()) && port(uri) == port(target);
    boolean secured = port(uri) == 80 && port(target) == 443 && isSecure(target);
    return authorization.filter(
        unused -> uri.getHost().equalsIgnoreCase(target.getHost()) && (samePort || secured));
  }

  /** Takes the secrets out of what a server said, since some repeat the request. */
  String withoutSecrets(String text) {
    String clean = text;
    for (String secret : secrets) {
      clean = secret.isEmpty() ? clean : clean.replace(secret, "***");
    }
    return clean;
  }

  /** Returns a failure of the endpoint, given the rest of a sentence that starts with it. */
  QuboidException failure(String predicate) {
    return QuboidException.store("The " + kind + " " + shown + " " + predicate, null);
  }

  /** Like {@link #failure}, for a store that ran out of time. A profile can go on without it. */
  QuboidException timeout(String predicate) {
    return new QuboidException(
        QuboidException.Kind.TIMEOUT, failure(predicate).reason(), null, null);
  }

  static boolean isSecure(URI target) {
    return "https".equalsIgnoreCase(target.getScheme());
  }

  static boolean isHttp(URI target) {
    return isSecure(target) || "http".equalsIgnoreCase(target.getScheme());
  }

  @Override
  public String toString() {
    return shown;
  }

  private URI parse(String url) {
    String problem;
    try {
      URI parsed = new URI(url);
      if (!isHttp(parsed)) {
        throw QuboidException.unsupported(
            "The source " + shown + " is not supported: a URL must start with http or https.");
      }
      if (parsed.getHost() != null && parsed.getPort() <= 0xFFFF) {
        return parsed;
      }
      problem = "Its host or port is wrong";
    } catch (URISyntaxException wrong) {
      problem = wrong.getReason();
    }
    throw QuboidException.invalid(
        "The source "
            + shown
            + " is no URL. "
            + problem
            + "."
            + (url.contains("@") ? " Signs in a password must be percent-encoded." : ""));
  }

  private Optional<String> fromEnvironment(String prefix, Map<String, String> environment) {
    String token = environment.getOrDefault(prefix + "_TOKEN", "").strip();
    String user = environment.getOrDefault(prefix + "_USER", "");
    String password = environment.get(prefix + "_PASSWORD");
    if (!token.isEmpty() && user.isEmpty()) {
      if (!token.matches("[!-~]+")) {
        throw QuboidException.invalid(prefix + "_TOKEN holds a character that no token has.");
      }
      secrets.add(token);
      return Optional.of("Bearer " + token);
    }
    if (token.isEmpty() && !user.isEmpty() && password != null) {
      return Optional.of(basic(user, password));
    }
    if (prefix.equals(EndpointSettings.USUAL_CREDENTIALS) && token.isEmpty() && user.isEmpty()) {
      return Optional.empty();
    }
    throw QuboidException.invalid(
        "For the endpoint %s, set either the environment variables %2$s_USER and %2$s_PASSWORD, or %2$s_TOKEN."
            .formatted(shown, prefix));
  }

  private String basic(String user, String password) {
    String encoded = Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    secrets.addAll(List.of(encoded, password.isEmpty() ? user : password));
    return "Basic " + encoded;
  }

  private static String decode(String text) {
    return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
  }

  private static int port(URI target) {
    return target.getPort() >= 0 ? target.getPort() : isSecure(target) ? 443 : 80;
  }
}
