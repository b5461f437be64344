package org.quboid.cube;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Names members by their ancestors: {@code [Store].[Geo].[France].[Lyon]}. */
final class PathNames {
  private PathNames() {}

  /** Workbooks store names, so the segment is the same in every language. */
  static Identity segment(Identity member) {
    return new Identity(
        member.labels().textIn(Locale.ENGLISH, member.name()),
        member.iri(),
        member.labels(),
        member.descriptions());
  }

  /** Goes through the first parent, and ends in the key where the name would lead elsewhere too. */
  static String uniqueName(Member member) {
    Optional<Member> parent = member.parent().filter(above -> above.kind() != Member.Kind.ALL);
    String name = member.name();
    boolean plain =
        !name.isBlank()
            && name.chars().noneMatch(Character::isISOControl)
            && !hasTwin(member)
            && (parent.isPresent() || !isTaken(name, member.hierarchy()));
    String owner =
        parent
            .map(Member::uniqueName)
            .orElseGet(() -> (plain ? member.hierarchy() : member.level()).uniqueName());
    return owner + (plain ? "." + Named.quote(name) : ".&" + Named.quote(member.key()));
  }

  private static boolean hasTwin(Member member) {
    return member.level().called(member.name()).stream()
        .filter(other -> !other.equals(member) && other.name().equals(member.name()))
        .anyMatch(other -> member.parent().map(other.parents()::contains).orElse(true));
  }

  private static boolean isTaken(String name, Hierarchy hierarchy) {
    return Stream.<Named>concat(hierarchy.levels().stream(), hierarchy.allMember().stream())
        .anyMatch(part -> part.name().equals(name));
  }
}
