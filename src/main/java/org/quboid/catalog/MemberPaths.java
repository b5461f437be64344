package org.quboid.catalog;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quboid.config.Mention;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;

/** Finds a member that the configuration names. */
final class MemberPaths {
  private static final int MOST_LISTED = 10;

  private MemberPaths() {}

  /** Follows a path of keys, captions or IRIs, which may begin as a unique name does. */
  static Optional<Member> find(Hierarchy hierarchy, List<Mention> path) {
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Deque<Mention> rest = new ArrayDeque<>(path);
    skip(rest, hierarchy.dimension());
    skip(rest, hierarchy);
    List<Level> levels = hierarchy.levels();
    for (Level level : hierarchy.levels()) {
      if (skip(rest, level)) {
        levels = List.of(level);
        break;
      }
    }
    Mention first = rest.pop();
    List<Member> found =
        levels.stream()
            .map(level -> called(level, first))
            .filter(members -> !members.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.isEmpty()) {
      throw unknown(hierarchy, first, levels.stream().flatMap(level -> level.members().stream()));
    }
    for (Mention name : rest) {
      List<Member> parents = found;
      found =
          parents
              .get(0)
              .level()
              .below()
              .map(level -> called(level, name))
              .orElse(List.of())
              .stream()
              .filter(child -> !Collections.disjoint(child.parents(), parents))
              .toList();
      if (found.isEmpty()) {
        throw unknown(parents.get(0), name, parents.get(0).children(Locale.ENGLISH).stream());
      }
    }
    if (found.size() > 1) {
      throw first.error(
          "The member is ambiguous. It may be "
              + String.join(
                  " or ", found.stream().limit(MOST_LISTED).map(Member::uniqueName).toList())
              + ".");
    }
    return Optional.of(found.get(0));
  }

  private static boolean skip(Deque<Mention> path, Named part) {
    boolean named = path.size() > 1 && path.getFirst().text().equalsIgnoreCase(part.name());
    if (named) {
      path.pop();
    }
    return named;
  }

  private static List<Member> called(Level level, Mention name) {
    List<Member> found = level.called(name.text());
    return level.hierarchy().namesByPath()
            && found.stream().anyMatch(member -> member.name().equals(name.text()))
        ? found.stream().filter(member -> member.name().equals(name.text())).toList()
        : level.withKey(name.text()).map(List::of).orElse(found);
  }

  private static QuboidException unknown(Named owner, Mention name, Stream<Member> known) {
    return name.error(
        Parts.lacks(
            owner.uniqueName(),
            "member",
            name.text(),
            known.map(member -> member.caption(Locale.ENGLISH)).distinct().toList()));
  }
}
