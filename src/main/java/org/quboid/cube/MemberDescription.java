package org.quboid.cube;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A member as a reader found it. Its ordinal is its index in the list of its level.
 *
 * @param key unique in the level
 * @param rank its place among its siblings, by declaration or in time; null leaves it to the
 *     caption
 * @param parents ordinals in the level above
 * @param skipped how many levels lie between it and its parents. Only a hidden base skips any.
 * @param aliases other names and IRIs that it is found by
 */
public record MemberDescription(
    Member.Kind kind,
    Identity identity,
    String key,
    @Nullable BigDecimal rank,
    List<Integer> parents,
    Map<Attribute, Labels> attributes,
    int skipped,
    List<String> aliases) {
  public static final String UNASSIGNED = "(Unassigned)";

  public MemberDescription(
      Member.Kind kind,
      Identity identity,
      String key,
      @Nullable BigDecimal rank,
      List<Integer> parents,
      Map<Attribute, Labels> attributes) {
    this(kind, identity, key, rank, parents, attributes, 0, List.of());
  }

  public static MemberDescription unassigned() {
    return new MemberDescription(
        Member.Kind.UNASSIGNED, Identity.named(UNASSIGNED), UNASSIGNED, null, List.of(), Map.of());
  }

  static MemberDescription all(Identity identity) {
    return new MemberDescription(
        Member.Kind.ALL, identity, identity.name(), null, List.of(), Map.of());
  }

  public MemberDescription under(List<Integer> ordinals) {
    return under(ordinals, 0);
  }

  public MemberDescription under(List<Integer> ordinals, int levelsBetween) {
    return new MemberDescription(
        kind, identity, key, rank, ordinals, attributes, levelsBetween, aliases);
  }

  public MemberDescription alsoCalled(List<String> names) {
    return new MemberDescription(kind, identity, key, rank, parents, attributes, skipped, names);
  }
}
