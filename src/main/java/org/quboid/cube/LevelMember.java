package org.quboid.cube;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A member that stands for observations. */
final class LevelMember implements Member {
  private final Level level;
  private final int ordinal;
  private final MemberDescription description;
  private final Identity identity;
  private final List<Member> parents;
  private volatile @Nullable String path;

  LevelMember(Level level, int ordinal, MemberDescription description) {
    this.level = level;
    this.ordinal = ordinal;
    this.description = description;
    this.identity =
        level.hierarchy().namesByPath()
            ? PathNames.segment(description.identity())
            : description.identity();
    Optional<Level> upper = level.above();
    for (int step = 0; step < description.skipped(); step++) {
      upper = upper.flatMap(Level::above);
    }
    this.parents =
        upper
            .map(above -> List.copyOf(description.parents().stream().map(above::member).toList()))
            .orElse(List.of());
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public String uniqueName() {
    if (kind() == Kind.ALL) {
      return hierarchy().uniqueName() + "." + Named.quote(name());
    }
    if (!hierarchy().namesByPath()) {
      return level.uniqueName() + ".&" + Named.quote(key());
    }
    String known = path;
    if (known == null) {
      known = PathNames.uniqueName(this);
      path = known;
    }
    return known;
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
    return level
        .below()
        .map(below -> level.isAll() ? below.members(locale) : below.childrenOf(this, locale))
        .orElse(List.of());
  }

  @Override
  public List<Member> ancestorsOn(Level target) {
    return target.isAll() && target.hierarchy().equals(hierarchy())
        ? target.members()
        : Member.super.ancestorsOn(target);
  }

  @Override
  public Labels attribute(Attribute attribute) {
    Function<Member, Labels> remote = level.remoteness().attributes().get(attribute);
    return remote != null
        ? remote.apply(this)
        : description.attributes().getOrDefault(attribute, Labels.NONE);
  }

  MemberDescription description() {
    return description;
  }

  List<String> aliases() {
    return description.aliases();
  }

  @Nullable BigDecimal rank() {
    return description.rank();
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
