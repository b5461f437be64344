package org.quboid.catalog;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;

/**
 * What one remote endpoint adds to one level. Nothing is read until it is needed.
 *
 * @param levels the level, in each hierarchy that has it
 * @param attributes with the values of a member, in the configuration's order
 */
public record Enrichment(
    List<Level> levels, Map<Attribute, Function<Member, Labels>> attributes, List<RollUp> rollUps) {

  /** A new level above a stored one. */
  public record RollUp(
      Identity identity, Level below, List<Attribute> attributes, Supplier<Parents> parents) {}

  /**
   * The members of a new level.
   *
   * @param ofChildren for each member of the level below, the ordinals of its parents
   */
  public record Parents(List<MemberDescription> members, List<List<Integer>> ofChildren) {}
}
