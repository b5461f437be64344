package org.quboid.config;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Calculation;
import org.quboid.cube.Labels;
import org.quboid.cube.Place;

/**
 * What the user says about one cube.
 *
 * @param measures the stored ones to refine, and the new ones that the store aggregates
 * @param measureOrder those that come first; so is {@code dimensionOrder}
 */
public record CubeSettings(
    Naming naming,
    Outsiders outsiders,
    MemberNames memberNames,
    List<MeasureSettings> measures,
    List<Mention> measureOrder,
    Optional<Mention> defaultMeasure,
    List<DimensionSettings> dimensions,
    List<Mention> dimensionOrder,
    List<Calculation> calculatedMembers,
    List<Calculation> namedSets) {
  /**
   * What becomes of observations that have values for a dimension, none of which its bottom level
   * declares. Beside a declared member such a value is always ignored.
   */
  public enum Outsiders {
    EXCLUDE,
    INCLUDE
  }

  /** How the unique names of members are written. */
  public enum MemberNames {
    KEY,
    PATH
  }

  public CubeSettings(
      String cube, @Nullable Place place, Optional<String> name, Outsiders outsiders) {
    this(
        new Naming(cube, place, name, Labels.NONE, Labels.NONE),
        outsiders,
        MemberNames.KEY,
        List.of(),
        List.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  public static CubeSettings defaults(String cube) {
    return new CubeSettings(cube, null, Optional.empty(), Outsiders.EXCLUDE);
  }

  /** Returns its name as the data gives it, or its IRI. */
  public String cube() {
    return naming.key();
  }

  public @Nullable Place place() {
    return naming.place();
  }

  /** Returns what to call it instead. */
  public Optional<String> name() {
    return naming.name();
  }
}
