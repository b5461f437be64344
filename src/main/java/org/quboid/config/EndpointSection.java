package org.quboid.config;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quboid.config.EndpointSettings.Product;
import org.quboid.cube.QuboidException;

/** The keys that concern an endpoint, in the YAML file and in the connect string. */
final class EndpointSection {
  private static final Pattern IRI =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\]*");
  private static final Pattern VARIABLE = Pattern.compile("[A-Z_][A-Z0-9_]*");

  private EndpointSection() {}

  static EndpointSettings read(Yaml section) {
    return read(section.fields("graphs", "dialect", "credentials", "timeout", "retries"));
  }

  static EndpointSettings read(Yaml.Fields fields) {
    return new EndpointSettings(
        fields.optional("graphs").map(Yaml::items).orElse(List.of()).stream()
            .map(item -> placed(item, EndpointSection::graph))
            .toList(),
        fields.optional("dialect").map(value -> placed(value, EndpointSection::dialect)),
        fields.optional("credentials").map(value -> placed(value, EndpointSection::credentials)),
        fields
            .optional("timeout")
            .map(value -> Duration.ofSeconds(whole(value, "\"timeout\", in seconds,", 1, 86_400)))
            .orElse(EndpointSettings.DEFAULT.timeout()),
        fields
            .optional("retries")
            .map(value -> whole(value, "\"retries\"", 0, 10))
            .orElse(EndpointSettings.DEFAULT.retries()));
  }

  static EndpointSettings of(
      List<String> graphs, Optional<String> dialect, Optional<String> credentials) {
    return new EndpointSettings(
        graphs.stream().map(EndpointSection::graph).toList(),
        dialect.map(EndpointSection::dialect),
        credentials.map(EndpointSection::credentials),
        EndpointSettings.DEFAULT.timeout(),
        EndpointSettings.DEFAULT.retries());
  }

  static boolean isIri(String text) {
    return IRI.matcher(text).matches();
  }

  private static String graph(String text) {
    if (!isIri(text)) {
      throw QuboidException.invalid(
          "The graph \"" + text + "\" is no IRI. Write it whole, without angle brackets.");
    }
    return text;
  }

  private static Product dialect(String text) {
    return Stream.of(Product.values())
        .filter(product -> product.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "The dialect must be jena, virtuoso or standard, not \"" + text + "\"."));
  }

  /** The error leaves the value out, since it may be a password in the wrong place. */
  private static String credentials(String text) {
    if (!VARIABLE.matcher(text).matches()) {
      throw QuboidException.invalid(
          "Credentials are named by a prefix of environment variables, in capitals: STATS stands"
              + " for STATS_USER with STATS_PASSWORD, or for STATS_TOKEN.");
    }
    return text;
  }

  private static int whole(Yaml value, String subject, int least, int most) {
    String text = value.text();
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw value.error(subject + " must be a whole number from " + least + " to " + most + ".");
    }
    return number;
  }

  private static <T> T placed(Yaml value, Function<String, T> reader) {
    try {
      return reader.apply(value.text());
    } catch (QuboidException wrong) {
      throw wrong.at(value.place());
    }
  }
}
