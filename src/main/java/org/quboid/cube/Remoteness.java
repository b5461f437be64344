package org.quboid.cube;

import java.util.Map;
import java.util.function.Function;

/**
 * What of a level comes from a remote endpoint. That may be down, so only a question that needs it
 * may ask.
 *
 * @param attributes gives the values of those that are remote, for a member of the level
 */
public record Remoteness(Part part, Map<Attribute, Function<Member, Labels>> attributes) {
  public static final Remoteness NONE = new Remoteness(Part.NOTHING, Map.of());

  /** What reading the members asks the endpoint for. */
  public enum Part {
    NOTHING,
    ANCESTORS,
    /** The level's definition then has only a guess of its size. */
    MEMBERS
  }
}
