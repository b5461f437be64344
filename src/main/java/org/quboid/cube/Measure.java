package org.quboid.cube;

import java.util.List;

/** A number that the cube holds for each cell: a member of {@code [Measures]}. */
public final class Measure implements Member {
  public static final String OBSERVATIONS = "Observations";

  private final Level level;
  private final int ordinal;
  private final Definition definition;

  /**
   * A measure before it has a cube.
   *
   * @param exact whether its values are integers and decimals, and not doubles
   * @param format a format string, or empty
   */
  public record Definition(
      Identity identity, Aggregator aggregator, boolean exact, String format, boolean visible) {
    public Definition(Identity identity, Aggregator aggregator, boolean exact) {
      this(identity, aggregator, exact, "", true);
    }

    public static Definition observations() {
      return new Definition(Identity.named(OBSERVATIONS), Aggregator.OBSERVATIONS, true);
    }
  }

  Measure(Level level, int ordinal, Definition definition) {
    this.level = level;
    this.ordinal = ordinal;
    this.definition = definition;
  }

  public Aggregator aggregator() {
    return definition.aggregator();
  }

  /** Returns the format string of its cells, or an empty text. */
  public String format() {
    return definition.format();
  }

  @Override
  public boolean isVisible() {
    return definition.visible();
  }

  public boolean isExact() {
    return definition.exact();
  }

  /** Whether its cells are counts, which are {@link Long}s. */
  public boolean isCount() {
    return aggregator().counts();
  }

  @Override
  public Identity identity() {
    return definition.identity();
  }

  @Override
  public String uniqueName() {
    return hierarchy().uniqueName() + "." + Named.quote(name());
  }

  @Override
  public Kind kind() {
    return Kind.MEASURE;
  }

  @Override
  public Level level() {
    return level;
  }

  @Override
  public int ordinal() {
    return ordinal;
  }

  @Override
  public List<Member> parents() {
    return List.of();
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
