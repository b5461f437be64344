package org.quboid.cube;

/** A property of a level's members. Levels may share one. */
public record Attribute(Identity identity, boolean numeric) implements Named {
  @Override
  public String uniqueName() {
    return Named.quote(name());
  }
}
