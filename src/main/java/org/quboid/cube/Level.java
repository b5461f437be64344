package org.quboid.cube;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A level of one hierarchy. Its members are read when they are first needed. */
public final class Level implements Named {
  /** What the members stand for. */
  public enum Type {
    ALL,
    MEASURES,
    REGULAR,
    YEARS,
    QUARTERS,
    MONTHS,
    WEEKS,
    DAYS;

    public boolean isTime() {
      return compareTo(YEARS) >= 0;
    }
  }

  /**
   * A level before it has a hierarchy.
   *
   * @param size how many members {@code members} will give
   */
  public record Definition(
      Identity identity,
      Type type,
      List<Attribute> attributes,
      int size,
      boolean hasUnassigned,
      Supplier<List<MemberDescription>> members,
      Remoteness remoteness) {
    /** Defines a level that needs no remote endpoint. */
    public Definition(
        Identity identity,
        Type type,
        List<Attribute> attributes,
        int size,
        boolean hasUnassigned,
        Supplier<List<MemberDescription>> members) {
      this(identity, type, attributes, size, hasUnassigned, members, Remoteness.NONE);
    }

    /** Defines a level without {@code (Unassigned)}. */
    public Definition(
        Identity identity,
        Type type,
        List<Attribute> attributes,
        int size,
        Supplier<List<MemberDescription>> members) {
      this(identity, type, attributes, size, false, members);
    }
  }

  private final Hierarchy hierarchy;
  private final int depth;
  private final Identity identity;
  private final Type type;
  private final List<Attribute> attributes;
  private final int size;
  private final boolean hasUnassigned;
  private final Remoteness remoteness;
  private final Lazy<LevelMembers> members;
  private volatile @Nullable String uniqueName;

  Level(
      Hierarchy hierarchy,
      int depth,
      Identity identity,
      Type type,
      List<Attribute> attributes,
      int size,
      boolean hasUnassigned,
      Remoteness remoteness,
      Function<Level, List<Member>> members) {
    this.hierarchy = hierarchy;
    this.depth = depth;
    this.identity = identity;
    this.type = type;
    this.attributes = List.copyOf(attributes);
    this.size = size;
    this.hasUnassigned = hasUnassigned;
    this.remoteness = remoteness;
    this.members = new Lazy<>(() -> new LevelMembers(this, members.apply(this)));
  }

  static Level of(Hierarchy hierarchy, int depth, Definition definition) {
    return new Level(
        hierarchy,
        depth,
        definition.identity(),
        definition.type(),
        definition.attributes(),
        definition.size(),
        definition.hasUnassigned(),
        definition.remoteness(),
        level -> {
          List<MemberDescription> found = definition.members().get();
          return IntStream.range(0, found.size())
              .<Member>mapToObj(ordinal -> new LevelMember(level, ordinal, found.get(ordinal)))
              .toList();
        });
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public String uniqueName() {
    String known = uniqueName;
    if (known == null) {
      known = hierarchy.uniqueName() + "." + Named.quote(name());
      uniqueName = known;
    }
    return known;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public Dimension dimension() {
    return hierarchy.dimension();
  }

  /**
   * Returns its index in the hierarchy, counted from 0 at the top. An All that is not offered has
   * -1.
   */
  public int depth() {
    return depth;
  }

  public Type type() {
    return type;
  }

  public boolean isAll() {
    return type == Type.ALL;
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  public Optional<Level> above() {
    List<Level> levels = hierarchy.everyLevel();
    return depth <= 0 ? Optional.empty() : Optional.of(levels.get(levels.indexOf(this) - 1));
  }

  /** Whether it is the finest level of its hierarchy, counting those that are not offered. */
  public boolean isBase() {
    return equals(hierarchy.base());
  }

  public Optional<Level> below() {
    List<Level> levels = hierarchy.levels();
    return depth + 1 >= levels.size() ? Optional.empty() : Optional.of(levels.get(depth + 1));
  }

  /** Counts the members, {@code (Unassigned)} included. They are only read if they are remote. */
  public int size() {
    return remoteness.part() == Remoteness.Part.MEMBERS ? members().size() : size;
  }

  /** Returns {@link #size}, or a guess where that would have to ask a remote endpoint. */
  public int estimatedSize() {
    return isCounted() ? size() : size;
  }

  /** Whether {@link #size} and {@link #hasUnassigned} need not ask a remote endpoint. */
  public boolean isCounted() {
    return remoteness.part() != Remoteness.Part.MEMBERS || members.isLoaded();
  }

  public boolean hasUnassigned() {
    return remoteness.part() == Remoteness.Part.MEMBERS
        ? withKey(MemberDescription.UNASSIGNED).isPresent()
        : hasUnassigned;
  }

  /** Whether reading its members needs a remote endpoint. */
  public boolean isRemote() {
    return remoteness.part() != Remoteness.Part.NOTHING;
  }

  /** Whether an attribute's values need a remote endpoint, even once the members are read. */
  public boolean isRemote(Attribute attribute) {
    return remoteness.attributes().containsKey(attribute);
  }

  Remoteness remoteness() {
    return remoteness;
  }

  /** Reads the members now, if they are still unread. */
  public void read() {
    members.load();
  }

  /** Returns this level in a parallel hierarchy that shares it, or in its own. */
  public Optional<Level> counterpartIn(Hierarchy other) {
    return other.dimension().equals(dimension())
        ? other.everyLevel().stream().filter(level -> level.identity.equals(identity)).findFirst()
        : Optional.empty();
  }

  /** Returns the members by ordinal. */
  public List<Member> members() {
    return members.get().byOrdinal();
  }

  /** Returns each member once, in display order: by parent, then as siblings are ordered. */
  public List<Member> members(Locale locale) {
    return members.get().order(locale).members();
  }

  public Member member(int ordinal) {
    return members().get(ordinal);
  }

  /** Returns one of its stored members as the reader found it. */
  public MemberDescription describe(Member member) {
    return ((LevelMember) member).description();
  }

  /** Returns the index of one of its members in {@link #members(Locale)}. */
  public int position(Member member, Locale locale) {
    return members.get().order(locale).position(member);
  }

  /** Finds the member with exactly this key. */
  public Optional<Member> withKey(String key) {
    return members.get().withKey(key);
  }

  /** Finds the members with this key, name, IRI or label in any language, in any letter case. */
  public List<Member> called(String text) {
    return members.get().called(text);
  }

  List<Member> childrenOf(Member parent, Locale locale) {
    return members.get().order(locale).childrenOf(parent);
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
