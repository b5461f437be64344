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
 */
public record MemberDescription(
    Member.Kind kind,
    Identity identity,
    String key,
    @Nullable BigDecimal rank,
    List<Integer> parents,
    Map<Attribute, Labels> attributes) {

  public static final String UNASSIGNED = "(Unassigned)";

  public static MemberDescription unassigned() {
    return new MemberDescription(
        Member.Kind.UNASSIGNED, Identity.named(UNASSIGNED), UNASSIGNED, null, List.of(), Map.of());
  }

  static MemberDescription all(Identity identity) {
    return new MemberDescription(
        Member.Kind.ALL, identity, identity.name(), null, List.of(), Map.of());
  }

  public MemberDescription under(List<Integer> ordinals) {
    return new MemberDescription(kind, identity, key, rank, ordinals, attributes);
  }
}
