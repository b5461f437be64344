package org.quboid.config;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Place;

/**
 * What the user says about one cube.
 *
 * @param cube its name as the data gives it, or its IRI
 * @param place where the settings stand, for an error if there is no such cube
 * @param name what to call it instead
 */
public record CubeSettings(
    String cube,
    @Nullable Place place,
    Optional<String> name,
    Outsiders outsiders,
    List<DerivedMeasure> measures,
    List<MeasureDimension> dimensions) {
  /**
   * What becomes of observations that have values for a dimension, none of which its bottom level
   * declares. Beside a declared member such a value is always ignored.
   */
  public enum Outsiders {
    EXCLUDE,
    INCLUDE
  }

  /** A measure that is computed for each observation, and then aggregated. */
  public record DerivedMeasure(
      String name, @Nullable Place place, Formula formula, Aggregator aggregator) {}

  /** A dimension whose members are the values of a measure. */
  public record MeasureDimension(String name, @Nullable Place place, String measure) {}

  public CubeSettings(
      String cube, @Nullable Place place, Optional<String> name, Outsiders outsiders) {
    this(cube, place, name, outsiders, List.of(), List.of());
  }

  public static CubeSettings defaults(String cube) {
    return new CubeSettings(cube, null, Optional.empty(), Outsiders.EXCLUDE);
  }
}
