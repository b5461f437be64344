package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DIMENSION;
import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.NUMBER;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Category;

/** The functions that lead to the top or the bottom of a hierarchy, or across to another. */
final class Landmarks {
  private Landmarks() {}

  static Family family() {
    Family family = new Family("Navigation");
    family
        .function("Root", DIMENSION.optional())
        .help(
            "The tuple of the All members of a dimension or the cube; default members where there are none.")
        .yields(Category.TUPLE, Landmarks::root);
    family
        .function("Root", Parameter.TUPLE)
        .help("The same for the dimensions of a tuple's members.")
        .hierarchies(HierarchyRule.REST)
        .yields(
            Category.TUPLE, arguments -> arguments.tuple(0).map(Landmarks::rootOf).orElse(null));
    family
        .function("Leaves", HIERARCHY)
        .help("The members of a hierarchy that have no children.")
        .set(
            arguments ->
                MemberSets.ofHierarchy(arguments)
                    .filter(tuple -> tuple.get(0).children(arguments.locale()).isEmpty()));
    family
        .function("IsGeneration", MEMBER, NUMBER)
        .help("Whether the longest way from a member down to a leaf has a number of steps.")
        .logical(
            arguments ->
                arguments
                    .member(0)
                    .map(member -> generation(member, arguments.locale()) == arguments.integer(1))
                    .orElse(false));
    family
        .function("LinkMember", MEMBER, HIERARCHY)
        .help("The member of another hierarchy that has the IRI of this one, or else its key.")
        .hierarchies(HierarchyRule.REST)
        .member(
            arguments ->
                arguments
                    .member(0)
                    .flatMap(
                        member -> arguments.hierarchy(1).flatMap(other -> linked(member, other)))
                    .orElse(null));
    family
        .property("UnknownMember", HIERARCHY)
        .help("The highest (Unassigned) of a hierarchy, if it has one.")
        .member(
            arguments ->
                arguments.hierarchy(0).map(Hierarchy::levels).orElse(List.of()).stream()
                    .filter(Level::hasUnassigned)
                    .findFirst()
                    .flatMap(level -> unassigned(level.members()))
                    .orElse(null));
    family
        .property("UnknownMember", MEMBER)
        .help("The (Unassigned) among the children of a member, if it has one.")
        .member(
            arguments ->
                arguments
                    .member(0)
                    .flatMap(member -> unassigned(member.children(arguments.locale())))
                    .orElse(null));
    return family;
  }

  private static @Nullable List<Member> root(Arguments arguments) {
    List<Hierarchy> hierarchies = arguments.run().cube().hierarchies();
    if (arguments.has(0)) {
      if (!(arguments.value(0) instanceof Dimension dimension)) {
        return null;
      }
      hierarchies = dimension.hierarchies();
    }
    return hierarchies.isEmpty() ? null : hierarchies.stream().map(Landmarks::top).toList();
  }

  private static List<Member> rootOf(List<Member> tuple) {
    return tuple.stream()
        .flatMap(
            member ->
                member.hierarchy().isMeasures()
                    ? Stream.of(member)
                    : member.level().dimension().hierarchies().stream().map(Landmarks::top))
        .distinct()
        .toList();
  }

  private static Member top(Hierarchy hierarchy) {
    return hierarchy.allMember().orElseGet(hierarchy::defaultMember);
  }

  private static int generation(Member member, Locale locale) {
    return member.children(locale).stream()
        .mapToInt(child -> 1 + generation(child, locale))
        .max()
        .orElse(0);
  }

  /** Where several levels have it, that of the same name comes first, then the nearest in depth. */
  private static Optional<Member> linked(Member member, Hierarchy other) {
    if (member.kind() == Member.Kind.ALL) {
      return other.allMember();
    }
    Level own = member.level();
    List<Level> levels =
        other.levels().stream()
            .filter(level -> !level.isAll())
            .sorted(
                Comparator.comparing((Level level) -> !level.name().equals(own.name()))
                    .thenComparingInt(level -> Math.abs(level.depth() - own.depth())))
            .toList();
    return levels.stream()
        .filter(level -> !member.iri().isEmpty())
        .flatMap(level -> level.called(member.iri()).stream())
        .filter(twin -> twin.iri().equals(member.iri()))
        .findFirst()
        .or(
            () ->
                levels.stream().flatMap(level -> level.withKey(member.key()).stream()).findFirst());
  }

  private static Optional<Member> unassigned(List<Member> members) {
    return members.stream().filter(member -> member.kind() == Member.Kind.UNASSIGNED).findFirst();
  }
}
