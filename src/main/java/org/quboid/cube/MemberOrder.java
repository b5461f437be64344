package org.quboid.cube;

import java.math.BigDecimal;
import java.text.CollationKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The display order of a level in one language: by rank, else by caption; unassigned last. */
final class MemberOrder {
  private final List<Member> members;
  private final int[] positions;
  private final Map<Member, List<Member>> children = new HashMap<>();

  private record Entry(Member member, @Nullable BigDecimal rank, CollationKey caption) {}

  MemberOrder(Level level, List<Member> byOrdinal, Locale locale) {
    List<Member> sorted =
        new ArrayList<>(
            level.type() == Level.Type.MEASURES ? byOrdinal : asSiblings(byOrdinal, locale));
    for (Member member : sorted) {
      for (Member parent : member.parents()) {
        children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(member);
      }
    }
    children.replaceAll((parent, list) -> List.copyOf(list));
    if (level.isBase() && !level.hierarchy().isBalanced()) {
      Map<Member, int[]> paths = new HashMap<>();
      sorted.forEach(member -> paths.put(member, path(member, locale)));
      sorted.sort(Comparator.comparing(paths::get, Arrays::compare));
    } else {
      level
          .above()
          .ifPresent(
              above ->
                  sorted.sort(
                      Comparator.comparingInt(
                          member -> above.position(member.parents().get(0), locale))));
    }
    members = List.copyOf(sorted);
    positions = new int[members.size()];
    for (int position = 0; position < positions.length; position++) {
      positions[members.get(position).ordinal()] = position;
    }
  }

  List<Member> members() {
    return members;
  }

  int position(Member member) {
    return positions[member.ordinal()];
  }

  List<Member> childrenOf(Member parent) {
    return children.getOrDefault(parent, List.of());
  }

  private static List<Member> asSiblings(List<Member> members, Locale locale) {
    NaturalOrder captions = new NaturalOrder(locale);
    return members.stream()
        .map(
            member ->
                new Entry(
                    member,
                    member instanceof LevelMember stored ? stored.rank() : null,
                    captions.key(member.caption(locale))))
        .sorted(
            Comparator.comparing((Entry entry) -> entry.member().kind() == Member.Kind.UNASSIGNED)
                .thenComparing(Entry::rank, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(Entry::caption)
                .thenComparing(entry -> entry.member().key()))
        .map(Entry::member)
        .toList();
  }

  /** Returns the positions of a member's ancestors, from the top down. */
  private static int[] path(Member member, Locale locale) {
    Deque<Integer> positions = new ArrayDeque<>();
    for (Optional<Member> above = member.parent();
        above.isPresent();
        above = above.get().parent()) {
      positions.push(above.get().level().position(above.get(), locale));
    }
    return positions.stream().mapToInt(Integer::intValue).toArray();
  }
}
