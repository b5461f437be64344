package org.quboid.cube;

import java.util.Optional;
import java.util.function.Function;

/**
 * How a hierarchy is offered to MDX and to clients.
 *
 * @param hiddenLevels how many levels at the bottom are not offered
 * @param namesByPath whether a member's unique name goes through its ancestors
 * @param defaultMember finds the one that is configured, if any is
 */
public record Presentation(
    boolean hasAll,
    String allName,
    int hiddenLevels,
    boolean namesByPath,
    Function<Hierarchy, Optional<Member>> defaultMember) {
  public static final String ALL = "All";

  public static Presentation plain() {
    return new Presentation(true, ALL, 0, false, hierarchy -> Optional.empty());
  }
}
