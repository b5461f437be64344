package org.quboid.cube;

import java.util.List;

/** One way in which observations differ, with its parallel hierarchies. */
public final class Dimension implements Named {
  public static final String MEASURES = "Measures";

  /** A dimension before it has a cube. */
  public record Definition(Identity identity, List<Hierarchy.Definition> hierarchies) {}

  private final Cube cube;
  private final Identity identity;
  private final List<Hierarchy> hierarchies;
  private final Coexistence coexistence = new Coexistence();

  Dimension(Cube cube, Definition definition) {
    this.cube = cube;
    this.identity = definition.identity();
    this.hierarchies =
        definition.hierarchies().stream().map(hierarchy -> new Hierarchy(this, hierarchy)).toList();
  }

  Dimension(Cube cube, List<Measure.Definition> measures) {
    this.cube = cube;
    this.identity = Identity.named(MEASURES);
    this.hierarchies = List.of(new Hierarchy(this, measures));
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public String uniqueName() {
    return Named.quote(name());
  }

  public Cube cube() {
    return cube;
  }

  public List<Hierarchy> hierarchies() {
    return hierarchies;
  }

  public Hierarchy defaultHierarchy() {
    return hierarchies.get(0);
  }

  public Coexistence coexistence() {
    return coexistence;
  }

  public boolean isMeasures() {
    return defaultHierarchy().isMeasures();
  }

  public boolean isTime() {
    return hierarchies.stream()
        .flatMap(hierarchy -> hierarchy.levels().stream())
        .anyMatch(level -> level.type().isTime());
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
