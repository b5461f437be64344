package org.quboid.engine.across;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Warning;

/** Finds the members of some levels that are one. Two of the same level never are. */
final class MemberJoin {
  private final Likeness likeness;
  private final Function<Member, Set<Integer>> parents;
  private final List<List<Member>> joined = new ArrayList<>();
  private final List<Member> unassigned = new ArrayList<>();

  /** {@code parents} numbers a member's regular parents, in the same way for every level. */
  MemberJoin(Likeness likeness, Function<Member, Set<Integer>> parents) {
    this.likeness = likeness;
    this.parents = parents;
  }

  /** Returns each member with those that are the same, {@code (Unassigned)} last. */
  List<List<Member>> members() {
    return Stream.concat(joined.stream(), Stream.of(unassigned))
        .filter(same -> !same.isEmpty())
        .map(List::copyOf)
        .toList();
  }

  void add(Level level, Consumer<Warning> warnings) {
    Set<Member> left = new LinkedHashSet<>();
    level
        .members()
        .forEach(member -> (member.kind() == Member.Kind.REGULAR ? left : unassigned).add(member));
    int count = left.size();
    if (!joined.isEmpty() && count > 0) {
      match(level, left, member -> Set.of(Likeness.term(member)), (one, other) -> true);
      match(level, left, likeness::terms, (one, other) -> true);
      List<List<Member>> guessed =
          new ArrayList<>(match(level, left, Likeness::names, this::mayBeOne));
      guessed.addAll(match(level, left, Likeness::texts, this::mayBeOne));
      String where = level.uniqueName() + " in " + level.dimension().cube().name();
      if (!guessed.isEmpty()) {
        List<Member> example = guessed.get(0);
        warnings.accept(
            new Warning(
                "joined-by-text",
                String.format(
                    Locale.ROOT,
                    "Joined by key or label alone: %,d of the members of %s, such as %s with %s. Links by owl:sameAs would settle that.",
                    guessed.size(),
                    where,
                    shown(example.get(example.size() - 1)),
                    shown(example.get(0)))));
      }
      if (left.size() == count) {
        warnings.accept(
            new Warning(
                "no-common-members",
                "No member of "
                    + where
                    + " is in a cube that is listed before it. Links by owl:sameAs join members."));
      }
    }
    left.forEach(member -> joined.add(new ArrayList<>(List.of(member))));
  }

  /** Joins members that are left to known ones, where each has marks in common with no third. */
  private List<List<Member>> match(
      Level level,
      Set<Member> left,
      Function<Member, Set<String>> marks,
      BiPredicate<Member, Member> allowed) {
    if (left.isEmpty()) {
      return List.of();
    }
    Map<String, Set<Integer>> marked = new HashMap<>();
    for (int index = 0; index < joined.size(); index++) {
      for (Member known : joined.get(index)) {
        for (String mark : marks.apply(known)) {
          marked.computeIfAbsent(mark, unused -> new HashSet<>()).add(index);
        }
      }
    }
    Map<Integer, List<Member>> suitors = new TreeMap<>();
    for (Member member : left) {
      List<Integer> found =
          marks.apply(member).stream()
              .flatMap(mark -> marked.getOrDefault(mark, Set.of()).stream().limit(2))
              .distinct()
              .toList();
      if (found.size() == 1) {
        suitors.computeIfAbsent(found.get(0), unused -> new ArrayList<>()).add(member);
      }
    }
    List<List<Member>> grown = new ArrayList<>();
    suitors.forEach(
        (index, members) -> {
          List<Member> same = joined.get(index);
          Member member = members.get(0);
          if (members.size() == 1
              && same.stream()
                  .allMatch(known -> !known.level().equals(level) && allowed.test(known, member))) {
            same.add(member);
            left.remove(member);
            grown.add(same);
          }
        });
    return grown;
  }

  /** A publisher who gives two IRIs means two things, and the January of one year is no other's. */
  private boolean mayBeOne(Member one, Member other) {
    Set<Integer> some = parents.apply(one);
    Set<Integer> others = parents.apply(other);
    return (one.iri().isEmpty() || !namespace(one).equals(namespace(other)))
        && (some.isEmpty() || others.isEmpty() || !Collections.disjoint(some, others));
  }

  private static String namespace(Member member) {
    return member.iri().replaceFirst("[^/#:]*/?$", "");
  }

  private static String shown(Member member) {
    return member.iri().isEmpty() ? '"' + member.key() + '"' : "<" + member.iri() + ">";
  }
}
