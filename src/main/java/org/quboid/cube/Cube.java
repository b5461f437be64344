package org.quboid.cube;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A data set, as dimensions and measures. It never changes, and any thread may use it. */
public final class Cube implements Named {
  private final Identity identity;
  private final List<Dimension> dimensions;
  private final List<Hierarchy> hierarchies;
  private final Dimension measuresDimension;
  private final List<Measure> measures;
  private final List<Warning> warnings;

  private final Choices choices;
  private final BiPredicate<Measure, Level> applicability;

  /**
   * What the configuration says of the cube as a whole.
   *
   * @param defaultMeasure the name of one of the measures
   */
  public record Choices(
      Optional<String> defaultMeasure,
      List<Calculation> calculatedMembers,
      List<Calculation> namedSets) {}

  /** Builds a cube with these measures, and {@code Observations} after them. */
  public Cube(
      Identity identity,
      List<Dimension.Definition> dimensions,
      List<Measure.Definition> measures,
      List<Warning> warnings) {
    this(
        identity,
        dimensions,
        Stream.concat(measures.stream(), Stream.of(Measure.Definition.observations())).toList(),
        warnings,
        new Choices(Optional.empty(), List.of(), List.of()));
  }

  /** Builds a cube with these measures, one of which counts the observations. */
  public Cube(
      Identity identity,
      List<Dimension.Definition> dimensions,
      List<Measure.Definition> measures,
      List<Warning> warnings,
      Choices choices) {
    this(identity, dimensions, measures, warnings, choices, (measure, level) -> true);
  }

  /** Builds a cube in which some measures know nothing of some levels: see {@link #applies}. */
  public Cube(
      Identity identity,
      List<Dimension.Definition> dimensions,
      List<Measure.Definition> measures,
      List<Warning> warnings,
      Choices choices,
      BiPredicate<Measure, Level> applicability) {
    this.applicability = applicability;
    this.choices = choices;
    this.identity = identity;
    this.dimensions = dimensions.stream().map(dimension -> new Dimension(this, dimension)).toList();
    this.hierarchies =
        this.dimensions.stream().flatMap(dimension -> dimension.hierarchies().stream()).toList();
    this.measuresDimension = new Dimension(this, measures);
    this.measures =
        measuresDimension.defaultHierarchy().top().members().stream()
            .map(Measure.class::cast)
            .toList();
    this.warnings = List.copyOf(warnings);
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public String uniqueName() {
    return Named.quote(name());
  }

  /** Returns the dimensions, without {@code [Measures]}. */
  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** Returns the hierarchies of all dimensions, without {@code [Measures]}. */
  public List<Hierarchy> hierarchies() {
    return hierarchies;
  }

  public Dimension measuresDimension() {
    return measuresDimension;
  }

  /** Returns the measures in their order, hidden ones too. */
  public List<Measure> measures() {
    return measures;
  }

  /** Whether a measure's observations have a level. In a virtual cube, not all do. */
  public boolean applies(Measure measure, Level level) {
    return level.isAll() || applicability.test(measure, level);
  }

  /** Returns the count of the observations, whatever it is called. */
  public Measure observations() {
    return measures.stream()
        .filter(measure -> measure.aggregator() == Aggregator.OBSERVATIONS)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns the chosen or the first visible measure, unless that has no aggregate and would mostly
   * be empty.
   */
  public Measure defaultMeasure() {
    return choices
        .defaultMeasure()
        .flatMap(
            name -> measures.stream().filter(measure -> measure.name().equals(name)).findFirst())
        .or(
            () ->
                measures.stream()
                    .filter(Measure::isVisible)
                    .findFirst()
                    .filter(first -> !first.aggregator().isUndeclared()))
        .orElseGet(this::observations);
  }

  /** Returns the calculated members that every query of this cube has. */
  public List<Calculation> calculatedMembers() {
    return choices.calculatedMembers();
  }

  /** Returns the named sets that every query of this cube has. */
  public List<Calculation> namedSets() {
    return choices.namedSets();
  }

  /** Returns what is odd in this cube's data, and bears on its numbers. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return uniqueName();
  }

  /**
   * Whether some observations are totals of others, so that no cell need be the sum of smaller
   * ones.
   */
  public boolean hasTotals() {
    return hierarchies.stream().anyMatch(Hierarchy::hasTotals);
  }
}
