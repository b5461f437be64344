package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Member;
import org.quboid.mdx.sets.Lineage;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.VisualTotal;

/** The functions of how members stand to each other. */
final class Kinship {
  private Kinship() {}

  static Family family() {
    Family family = new Family("Navigation");
    family
        .function("Cousin", MEMBER, MEMBER)
        .help(
            "The member that stands under the second where the first stands under its own ancestor.")
        .hierarchies(HierarchyRule.SAME)
        .member(
            arguments ->
                arguments
                    .member(0)
                    .flatMap(
                        member ->
                            arguments
                                .member(1)
                                .flatMap(
                                    ancestor ->
                                        Relatives.cousin(member, ancestor, arguments.locale())))
                    .orElse(null));
    family
        .function("Ancestors", MEMBER, LEVEL)
        .help("The members above this one, from its parent up to a level.")
        .hierarchies(HierarchyRule.SAME)
        .set(
            arguments ->
                ancestors(
                    arguments,
                    member ->
                        arguments
                            .level(1)
                            .map(level -> member.level().depth() - level.depth())
                            .orElse(0)));
    family
        .function("Ancestors", MEMBER, NUMBER)
        .help("The members above this one, from its parent up for a number of levels.")
        .set(arguments -> ancestors(arguments, member -> arguments.integer(1)));
    family
        .property("DataMember", MEMBER)
        .help("The null member, as in Mondrian: only a parent-child hierarchy has data members.")
        .member(arguments -> null);
    family
        .form("CalculatedChild", Syntax.Method, MEMBER, TEXT)
        .help("The calculated child of a member that has a name.")
        .member(Kinship::calculatedChild);
    family
        .function("IsLeaf", MEMBER)
        .help("Whether a member has no children.")
        .logical(
            arguments ->
                arguments
                    .member(0)
                    .map(member -> member.children(arguments.locale()).isEmpty())
                    .orElse(false));
    test(
        family,
        "IsAncestor",
        "Whether the first member is above the second.",
        (first, second) -> Lineage.isBelow(second, first));
    test(
        family,
        "IsSibling",
        "Whether two members have the same parent.",
        (first, second) ->
            first.level().equals(second.level())
                && (first.parents().equals(second.parents())
                    || !Collections.disjoint(first.parents(), second.parents())));
    return family;
  }

  private static void test(
      Family family, String name, String help, BiPredicate<Member, Member> test) {
    family
        .function(name, MEMBER, MEMBER)
        .help(help)
        .logical(
            arguments ->
                arguments
                    .member(0)
                    .flatMap(first -> arguments.member(1).map(second -> test.test(first, second)))
                    .orElse(false));
  }

  private static TupleSet ancestors(Arguments arguments, ToIntFunction<Member> levels) {
    List<Member> found = new ArrayList<>();
    arguments
        .member(0)
        .ifPresent(
            member -> {
              List<Member> generation = List.of(member);
              for (int left = levels.applyAsInt(member);
                  left > 0 && !generation.isEmpty();
                  left--) {
                generation =
                    generation.stream()
                        .flatMap(child -> child.parents().stream())
                        .distinct()
                        .toList();
                found.addAll(generation);
              }
            });
    return TupleSet.ofMembers(found);
  }

  private static @Nullable Member calculatedChild(Arguments arguments) {
    Optional<Member> parent = arguments.member(0).map(VisualTotal::plain);
    String name = arguments.text(1);
    return arguments.run().calculatedMembers().stream()
        .filter(
            member ->
                parent.isPresent() && member.parent().equals(parent) && member.name().equals(name))
        .findFirst()
        .orElse(null);
  }
}
