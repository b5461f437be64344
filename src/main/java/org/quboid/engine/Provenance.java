package org.quboid.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * What answers for a catalog, and from which data.
 *
 * @param asOf when the data was read from the sources; nothing if each query asks them
 * @param outdated tells whether the catalog should be opened again, if that can be told
 */
public record Provenance(Way way, Optional<Instant> asOf, Optional<BooleanSupplier> outdated) {
  /** An engine, with what it runs on. */
  public enum Way {
    SPARQL,
    COLUMNS,
    SPARK;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Provenance live() {
    return new Provenance(Way.SPARQL, Optional.empty(), Optional.empty());
  }

  /** Returns a line for people to read. */
  public String describe(Instant now) {
    return way
        + asOf.map(
                read ->
                    ", on data read at "
                        + read.truncatedTo(ChronoUnit.SECONDS)
                        + ", "
                        + age(Duration.between(read, now))
                        + " ago")
            .orElse(", on live data");
  }

  private static String age(Duration age) {
    if (age.toHours() >= 2) {
      return age.toDays() >= 2 ? age.toDays() + " days" : age.toHours() + " hours";
    }
    return age.toMinutes() >= 2
        ? age.toMinutes() + " minutes"
        : Math.max(0, age.toSeconds()) + " s";
  }
}
