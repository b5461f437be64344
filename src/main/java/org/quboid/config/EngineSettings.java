package org.quboid.config;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a catalog's cubes are answered.
 *
 * @param refresh how old a snapshot of an endpoint may grow
 * @param spark the master URL of the cluster that runs a snapshot's SQL
 */
public record EngineSettings(
    Kind kind, boolean caches, Optional<Duration> refresh, Optional<String> spark) {
  public static final EngineSettings DEFAULT =
      new EngineSettings(Kind.AUTO, true, Optional.empty(), Optional.empty());

  /** What answers. */
  public enum Kind {
    AUTO,
    SPARQL,
    COLUMNS
  }

  EngineSettings overridden(Optional<Kind> otherKind, Optional<Boolean> otherCaches) {
    return new EngineSettings(otherKind.orElse(kind), otherCaches.orElse(caches), refresh, spark);
  }

  static EngineSettings read(Yaml.Fields catalog) {
    return new EngineSettings(
        catalog.optional("engine").map(value -> value.choice(Kind.class)).orElse(Kind.AUTO),
        catalog.flag("cache"),
        catalog.optional("refresh").map(EngineSettings::period),
        catalog.optional("spark").map(Yaml::text));
  }

  private static Duration period(Yaml value) {
    Matcher period = Pattern.compile("([1-9][0-9]{0,5}) ?([smhd])").matcher(value.text());
    if (!period.matches()) {
      throw value.error(
          "\"refresh\" must be a whole number with s, m, h or d after it, such as 12h.");
    }
    return Duration.parse(
        (period.group(2).equals("d") ? "P" : "PT") + period.group(1) + period.group(2));
  }
}
