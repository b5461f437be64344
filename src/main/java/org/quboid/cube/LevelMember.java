package org.quboid.cube;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A member that stands for observations. */
final class LevelMember implements Member {
  private final Level level;
  private final int ordinal;
  private final MemberDescription description;
  private final List<Member> parents;

  LevelMember(Level level, int ordinal, MemberDescription description) {
    this.level = level;
    this.ordinal = ordinal;
    this.description = description;
    this.parents =
        List.copyOf(
            description.parents().stream()
                .map(parent -> level.above().orElseThrow().member(parent))
                .toList());
  }

  @Override
  public Identity identity() {
    return description.identity();
  }

  @Override
  public String uniqueName() {
    return kind() == Kind.ALL
        ? hierarchy().uniqueName() + "." + Named.quote(name())
        : level.uniqueName() + ".&" + Named.quote(key());
  }

  @Override
  public Kind kind() {
    return description.kind();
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
  public String key() {
    return description.key();
  }

  @Override
  public List<Member> parents() {
    return parents;
  }

  @Override
  public List<Member> children(Locale locale) {
    return level.below().map(below -> below.childrenOf(this, locale)).orElse(List.of());
  }

  @Override
  public Labels attribute(Attribute attribute) {
    return description.attributes().getOrDefault(attribute, Labels.NONE);
  }

  @Nullable BigDecimal rank() {
    return description.rank();
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
