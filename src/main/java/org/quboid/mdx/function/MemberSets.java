package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.WholeLevel;

/** The functions that make a set from the structure of a hierarchy. */
final class MemberSets {
  private MemberSets() {}

  static Family family() {
    Family family = new Family("Sets");
    family.property("Members", LEVEL).help("The members of a level.").set(MemberSets::ofLevel);
    family
        .property("Members", HIERARCHY)
        .help("The members of a hierarchy, each before its children.")
        .set(MemberSets::ofHierarchy);
    family
        .property("AllMembers", LEVEL)
        .help("The members of a level, calculated ones too.")
        .set(
            arguments ->
                plusCalculated(
                    ofLevel(arguments),
                    member -> member.level().equals(arguments.value(0)),
                    arguments.run()));
    family
        .property("AllMembers", HIERARCHY)
        .help("The members of a hierarchy, calculated ones too.")
        .set(
            arguments ->
                plusCalculated(
                    ofHierarchy(arguments),
                    member -> member.hierarchy().equals(arguments.value(0)),
                    arguments.run()));
    family
        .function("AddCalculatedMembers", SET)
        .help("A set with the calculated members of its levels.")
        .set(MemberSets::addCalculated);
    family
        .property("Children", MEMBER)
        .help("The children of a member.")
        .set(
            arguments ->
                arguments
                    .member(0)
                    .map(member -> children(member, arguments.locale()))
                    .orElse(TupleSet.empty()));
    family
        .property("Siblings", MEMBER)
        .help("A member and the others with its parent.")
        .set(
            arguments ->
                TupleSet.ofMembers(
                    arguments
                        .member(0)
                        .map(member -> siblings(member, arguments.run()))
                        .orElse(List.of())));
    family
        .function("Ascendants", MEMBER)
        .help("A member, its parent, and so on up to the top.")
        .set(
            arguments ->
                TupleSet.ofMembers(
                    Stream.iterate(
                            arguments.member(0),
                            Optional::isPresent,
                            member -> member.flatMap(Member::parent))
                        .flatMap(Optional::stream)
                        .toList()));
    family
        .infix(":", MEMBER, MEMBER)
        .help("The members of a level from one to another. It is empty if an end does not exist.")
        .hierarchies(HierarchyRule.SAME)
        .set(MemberSets::range);
    return family;
  }

  static TupleSet ofLevel(Arguments arguments) {
    return arguments
        .level(0)
        .<TupleSet>map(level -> new WholeLevel(level, arguments.locale()))
        .orElse(TupleSet.empty());
  }

  /** Returns the members of some levels of one hierarchy, each before its children. */
  static TupleSet ofLevels(List<Level> levels, Run run) {
    TupleSet members =
        Concatenation.of(
            levels.stream().<TupleSet>map(level -> new WholeLevel(level, run.locale())).toList());
    return levels.size() < 2 ? members : Sorting.hierarchize(members, false, run);
  }

  /** As in Mondrian, the cube's calculated measures are siblings of its stored ones. */
  static List<Member> siblings(Member member, Run run) {
    Locale locale = run.locale();
    if (member.hierarchy().isMeasures()) {
      return Stream.concat(
              member.level().members(locale).stream(),
              run.calculatedMembers().stream()
                  .filter(other -> other.hierarchy().isMeasures() && other.isOfTheCube()))
          .toList();
    }
    return member
        .parent()
        .map(parent -> parent.children(locale))
        .orElseGet(() -> member.level().members(locale));
  }

  static TupleSet ofHierarchy(Arguments arguments) {
    return ofLevels(
        arguments.hierarchy(0).map(Hierarchy::levels).orElse(List.of()), arguments.run());
  }

  private static TupleSet children(Member member, Locale locale) {
    Optional<Level> below = member.level().below();
    return member.kind() == Member.Kind.ALL && below.isPresent()
        ? new WholeLevel(below.get(), locale)
        : TupleSet.ofMembers(member.children(locale));
  }

  private static TupleSet plusCalculated(TupleSet stored, Predicate<Member> wanted, Run run) {
    List<CalculatedMember> more = run.calculatedMembers().stream().filter(wanted).toList();
    return more.isEmpty()
        ? stored
        : Sorting.hierarchize(
            Concatenation.of(List.of(stored, TupleSet.ofMembers(more))), false, run);
  }

  private static TupleSet addCalculated(Arguments arguments) {
    TupleSet set = arguments.set(0);
    if (set.hierarchies().size() > 1) {
      throw QuboidException.invalid("AddCalculatedMembers needs a set of members, not of tuples.");
    }
    List<CalculatedMember> more =
        arguments.run().calculatedMembers().stream()
            .filter(
                member ->
                    set.hierarchies().contains(member.hierarchy())
                        && !set.tuples().contains(List.<Member>of(member)))
            .filter(
                member ->
                    set.tuples().stream()
                        .map(tuple -> tuple.get(0))
                        .anyMatch(other -> other.level().equals(member.level())))
            .toList();
    return Concatenation.of(List.of(set, TupleSet.ofMembers(more)));
  }

  private static TupleSet range(Arguments arguments) {
    Optional<Member> first = arguments.member(0);
    Optional<Member> last = arguments.member(1);
    List<Member> ends = Stream.concat(first.stream(), last.stream()).toList();
    if (ends.size() < 2) {
      if (arguments.find(Category.NULL).isPresent()) {
        arguments
            .run()
            .context()
            .warn(
                new Warning(
                    "null-range",
                    "A range with NULL at one end is empty. For a running total, use PeriodsToDate with the All level."));
      }
      return TupleSet.empty();
    }
    Level level = ends.get(0).level();
    if (level.hierarchy().isMeasures()) {
      List<Member> measures = siblings(ends.get(0), arguments.run());
      if (measures.containsAll(ends)) {
        return between(measures, measures.indexOf(ends.get(0)), measures.indexOf(ends.get(1)));
      }
    }
    if (Tuples.isCalculated(ends) || ends.stream().anyMatch(end -> !end.level().equals(level))) {
      throw QuboidException.invalid(
          "A range needs two stored members of one level, but has "
              + ends.get(0).uniqueName()
              + " and "
              + ends.get(1).uniqueName()
              + ".");
    }
    Locale locale = arguments.locale();
    return between(
        level.members(locale),
        level.position(ends.get(0), locale),
        level.position(ends.get(1), locale));
  }

  private static TupleSet between(List<Member> members, int from, int to) {
    return TupleSet.ofMembers(members.subList(Math.min(from, to), Math.max(from, to) + 1));
  }
}
