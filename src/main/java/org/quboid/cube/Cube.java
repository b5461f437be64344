package org.quboid.cube;

import java.util.List;
import java.util.stream.Stream;

/** A data set, as dimensions and measures. It never changes, and any thread may use it. */
public final class Cube implements Named {
  private final Identity identity;
  private final List<Dimension> dimensions;
  private final List<Hierarchy> hierarchies;
  private final Dimension measuresDimension;
  private final List<Measure> measures;
  private final List<Warning> warnings;

  /** Builds a cube with these measures, and {@code Observations} after them. */
  public Cube(
      Identity identity,
      List<Dimension.Definition> dimensions,
      List<Measure.Definition> measures,
      List<Warning> warnings) {
    this.identity = identity;
    this.dimensions = dimensions.stream().map(dimension -> new Dimension(this, dimension)).toList();
    this.hierarchies =
        this.dimensions.stream().flatMap(dimension -> dimension.hierarchies().stream()).toList();
    Measure.Definition count =
        new Measure.Definition(Identity.named(Measure.OBSERVATIONS), Aggregator.OBSERVATIONS, true);
    this.measuresDimension =
        new Dimension(this, Stream.concat(measures.stream(), Stream.of(count)).toList());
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

  /** Returns the measures in their order, {@code Observations} last. */
  public List<Measure> measures() {
    return measures;
  }

  public Measure observations() {
    return measures.get(measures.size() - 1);
  }

  /** Returns the first measure, unless that has no aggregate and so would mostly be empty. */
  public Measure defaultMeasure() {
    Measure first = measures.get(0);
    return first.aggregator() == Aggregator.VALUE ? observations() : first;
  }

  /** Returns the calculated members that every query of this cube has. */
  public List<Calculation> calculatedMembers() {
    return List.of();
  }

  /** Returns the named sets that every query of this cube has. */
  public List<Calculation> namedSets() {
    return List.of();
  }

  /** Returns what is odd in this cube's data, and bears on its numbers. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
