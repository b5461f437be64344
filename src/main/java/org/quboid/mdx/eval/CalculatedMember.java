package org.quboid.mdx.eval;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;

/** A member from WITH MEMBER. It gets its formula later, because formulas may name each other. */
public final class CalculatedMember implements Member {
  /** What the member calculates, and how that is shown. */
  public record Formula(
      Expression value, int solveOrder, Optional<Expression> format, Labels caption) {}

  private final String name;
  private final Named owner;
  private final Level level;
  private final int index;
  private @Nullable Formula formula;

  /**
   * Declares a member.
   *
   * @param owner the hierarchy, level or parent that its name begins with
   * @param index its place among the query's calculated members
   */
  public CalculatedMember(String name, Named owner, Level level, int index) {
    this.name = name;
    this.owner = owner;
    this.level = level;
    this.index = index;
  }

  public void define(Formula definition) {
    formula = definition;
  }

  public Formula formula() {
    return requireNonNull(formula);
  }

  public Named owner() {
    return owner;
  }

  @Override
  public Identity identity() {
    return new Identity(name, "", formula == null ? Labels.NONE : formula.caption(), Labels.NONE);
  }

  @Override
  public String uniqueName() {
    return owner.uniqueName() + "." + Named.quote(name);
  }

  @Override
  public Kind kind() {
    return Kind.CALCULATED;
  }

  @Override
  public Level level() {
    return level;
  }

  /** Returns a number past those of the level's stored members. No cuboid has it. */
  @Override
  public int ordinal() {
    return level.size() + index;
  }

  @Override
  public List<Member> parents() {
    return owner instanceof Member parent ? List.of(parent) : List.of();
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
