package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Run;

/** The functions that lead to a member. Past the edge of a hierarchy there is none. */
final class Navigation {
  private Navigation() {}

  static Family family() {
    Family family = new Family("Navigation");
    family
        .property("CurrentMember", HIERARCHY)
        .help("The member of a hierarchy in the cell being calculated.")
        .member(Navigation::currentMember);
    family
        .property("CurrentMember", LEVEL)
        .help("The current member of a level's hierarchy.")
        .member(
            arguments ->
                arguments
                    .level(0)
                    .map(Level::hierarchy)
                    .map(arguments.evaluator()::current)
                    .orElse(null));
    family
        .property("DefaultMember", HIERARCHY)
        .help("The member that stands for a hierarchy where a query names none.")
        .member(arguments -> arguments.hierarchy(0).map(Hierarchy::defaultMember).orElse(null));
    family
        .property("Parent", MEMBER)
        .help("The parent of a member; the first, if it has several.")
        .member(arguments -> arguments.member(0).flatMap(Member::parent).orElse(null));
    family
        .function("Ancestor", MEMBER, LEVEL)
        .help("The member above this one on a level; the first, if it has several.")
        .member(Navigation::ancestorOnLevel);
    family
        .function("Ancestor", MEMBER, NUMBER)
        .help("The member a number of levels above this one.")
        .member(
            arguments ->
                arguments
                    .member(0)
                    .flatMap(member -> Relatives.above(member, arguments.integer(1)))
                    .orElse(null));
    family
        .property("PrevMember", MEMBER)
        .help("The member before this one on its level.")
        .member(arguments -> lead(arguments, -1));
    family
        .property("NextMember", MEMBER)
        .help("The member after this one on its level.")
        .member(arguments -> lead(arguments, 1));
    family
        .form("Lag", Syntax.Method, MEMBER, NUMBER)
        .help("The member a number of places earlier on its level.")
        .member(arguments -> lead(arguments, -(long) arguments.integer(1)));
    family
        .form("Lead", Syntax.Method, MEMBER, NUMBER)
        .help("The member a number of places later on its level.")
        .member(arguments -> lead(arguments, arguments.integer(1)));
    family
        .property("FirstChild", MEMBER)
        .help("The first child of a member.")
        .member(arguments -> end(arguments, member -> member.children(arguments.locale()), true));
    family
        .property("LastChild", MEMBER)
        .help("The last child of a member.")
        .member(arguments -> end(arguments, member -> member.children(arguments.locale()), false));
    family
        .property("FirstSibling", MEMBER)
        .help("The first child of a member's parent.")
        .member(
            arguments ->
                end(arguments, member -> MemberSets.siblings(member, arguments.run()), true));
    family
        .property("LastSibling", MEMBER)
        .help("The last child of a member's parent.")
        .member(
            arguments ->
                end(arguments, member -> MemberSets.siblings(member, arguments.run()), false));
    family
        .form("Item", Syntax.Method, TUPLE, NUMBER)
        .help("The member at a position in a tuple, counted from 0.")
        .hierarchies(HierarchyRule.ONE_OF_FIRST)
        .member(arguments -> at(arguments.tuple(0).orElse(List.of()), arguments.integer(1)));
    family
        .form("Item", Syntax.Method, SET, NUMBER)
        .help("The tuple at a position in a set, counted from 0.")
        .yields(Category.TUPLE, arguments -> at(arguments.set(0).tuples(), arguments.integer(1)));
    return family;
  }

  static @Nullable Member currentMember(Arguments arguments) {
    return arguments.hierarchy(0).map(arguments.evaluator()::current).orElse(null);
  }

  private static @Nullable Member ancestorOnLevel(Arguments arguments) {
    return arguments
        .member(0)
        .flatMap(member -> arguments.level(1).flatMap(level -> Relatives.ancestor(member, level)))
        .orElse(null);
  }

  private static @Nullable Member lead(Arguments arguments, long places) {
    return arguments
        .member(0)
        .flatMap(
            member ->
                member.hierarchy().isMeasures() && places != 0
                    ? amongMeasures(member, places, arguments.run())
                    : Relatives.lead(member, places, arguments.locale()))
        .orElse(null);
  }

  private static @Nullable Member end(
      Arguments arguments, Function<Member, List<Member>> relatives, boolean first) {
    List<Member> members = arguments.member(0).map(relatives).orElse(List.of());
    return at(members, first ? 0 : members.size() - 1);
  }

  private static <T> @Nullable T at(List<T> items, long position) {
    return Relatives.at(items, position).orElse(null);
  }

  private static Optional<Member> amongMeasures(Member measure, long places, Run run) {
    List<Member> measures = MemberSets.siblings(measure, run);
    return measures.contains(measure)
        ? Relatives.at(measures, measures.indexOf(measure) + places)
        : Optional.empty();
  }
}
