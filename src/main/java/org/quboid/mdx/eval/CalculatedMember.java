package org.quboid.mdx.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;

/** A member that a formula defines. It gets that later, because formulas may name each other. */
public final class CalculatedMember implements Member {
  public static final String FORMAT_STRING = "FORMAT_STRING";

  /** The format of a number that gets none from its formula, as in Mondrian. */
  static final String STANDARD = "Standard";

  /**
   * What the member calculates, and how that is shown.
   *
   * @param isolated whether it is solved after every member that is not, whatever the solve orders
   * @param properties of the member and of its cells, by their names in upper case
   */
  public record Formula(
      Expression value, int solveOrder, boolean isolated, Map<String, Expression> properties) {
    boolean outranks(Formula other) {
      return isolated == other.isolated ? solveOrder > other.solveOrder : other.isolated;
    }
  }

  private final Identity identity;
  private final Named owner;
  private final Level level;
  private final int index;
  private final boolean visible;
  private @Nullable Formula formula;
  private Optional<Expression> inheritedFormat = Optional.empty();

  /**
   * Declares a member.
   *
   * @param owner the hierarchy, level or parent that its name begins with
   * @param index its place among the calculated members of the cube and the query
   */
  public CalculatedMember(Identity identity, Named owner, Level level, int index, boolean visible) {
    this.identity = identity;
    this.owner = owner;
    this.level = level;
    this.index = index;
    this.visible = visible;
  }

  public void define(Formula definition) {
    formula = definition;
  }

  /**
   * Gives a measure without a format that of the first measure in its formula. All must be defined.
   */
  public void inheritFormat() {
    if (!hierarchy().isMeasures()) {
      return;
    }
    if (formula().value().isWhole()) {
      inheritedFormat = Optional.of(Constant.of(STANDARD, formula().value().place()));
    }
    Set<Member> seen = new HashSet<>(Set.of(this));
    Deque<Expression> waiting = new ArrayDeque<>(List.of(formula().value()));
    while (inheritedFormat.isEmpty() && !waiting.isEmpty()) {
      Expression next = waiting.pop();
      Object named = next instanceof Constant constant ? constant.value() : null;
      if (named instanceof Measure measure) {
        inheritedFormat = Optional.of(Constant.of(measure.format(), next.place()));
      } else if (named instanceof CalculatedMember other && seen.add(other)) {
        inheritedFormat = Optional.ofNullable(other.formula().properties().get(FORMAT_STRING));
        waiting.push(other.formula().value());
      }
      for (int operand = next.operands().size() - 1; operand >= 0; operand--) {
        waiting.push(next.operands().get(operand));
      }
    }
  }

  public Formula formula() {
    return Objects.requireNonNull(formula);
  }

  /** Finds a property by its name in upper case. */
  public Optional<Expression> property(String name) {
    Expression own = formula().properties().get(name);
    return own == null && name.equals(FORMAT_STRING) ? inheritedFormat : Optional.ofNullable(own);
  }

  /** Whether the configuration defines it, and not a query. */
  public boolean isOfTheCube() {
    return index < level.dimension().cube().calculatedMembers().size();
  }

  public Named owner() {
    return owner;
  }

  @Override
  public boolean isVisible() {
    return visible;
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public String uniqueName() {
    return owner.uniqueName() + "." + Named.quote(name());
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
