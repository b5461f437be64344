package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.VisualTotal;

/**
 * The functions of time. Where no member is given, they take the current one of the time hierarchy.
 */
final class Periods {
  private Periods() {}

  static Family family() {
    Family family = new Family("Time");
    toDate(family, "Ytd", Level.Type.YEARS, "year");
    toDate(family, "Qtd", Level.Type.QUARTERS, "quarter");
    toDate(family, "Mtd", Level.Type.MONTHS, "month");
    toDate(family, "Wtd", Level.Type.WEEKS, "week");
    family
        .function("PeriodsToDate", LEVEL.optional(), MEMBER.optional())
        .help(
            "The periods up to a member, from the first within its ancestor on a level, or else within its parent.")
        .hierarchies(HierarchyRule.SAME)
        .set(
            arguments ->
                member(arguments)
                    .map(
                        member ->
                            toDate(
                                member, level(arguments, member, Level::above), arguments.locale()))
                    .orElse(TupleSet.empty()));
    family
        .function("LastPeriods", NUMBER, MEMBER.optional())
        .help(
            "A number of periods that end with a member; that begin with it, if the number is negative.")
        .hierarchies(HierarchyRule.SAME)
        .set(Periods::last);
    for (boolean opening : List.of(true, false)) {
      String name = opening ? "OpeningPeriod" : "ClosingPeriod";
      for (Family.Draft period :
          List.of(
              family.function(name, LEVEL.optional(), MEMBER.optional()),
              family.function(name, MEMBER))) {
        period
            .help(
                "The "
                    + (opening ? "first" : "last")
                    + " descendant of a member on a level, or else among its children.")
            .hierarchies(HierarchyRule.SAME)
            .member(
                arguments ->
                    member(arguments)
                        .flatMap(
                            member ->
                                level(arguments, member, Level::below)
                                    .flatMap(
                                        level -> edge(member, level, opening, arguments.locale())))
                        .orElse(null));
      }
    }
    family
        .function("ParallelPeriod", LEVEL.optional(), NUMBER.optional(), MEMBER.optional())
        .help(
            "The member in the same position, a number of periods of a level earlier; by default one, of its parent's level.")
        .hierarchies(HierarchyRule.SAME)
        .member(
            arguments ->
                member(arguments).flatMap(member -> parallel(member, arguments)).orElse(null));
    family
        .function("LastNonEmpty", SET, VALUE)
        .help("The last member of a set at which a value is not empty.")
        .member(Periods::lastNonEmpty);
    return family;
  }

  private static void toDate(Family family, String name, Level.Type type, String period) {
    family
        .function(name, MEMBER.optional())
        .help("The periods from the start of a member's " + period + " up to it.")
        .set(
            arguments -> {
              Optional<Member> member =
                  arguments.has(0)
                      ? arguments.member(0)
                      : Optional.of(
                          arguments
                              .evaluator()
                              .current(
                                  first(
                                          arguments.run().cube().hierarchies(),
                                          type::equals,
                                          period + "s",
                                          arguments.run().cube())
                                      .hierarchy()));
              return member
                  .map(
                      last ->
                          toDate(
                              last,
                              Optional.of(
                                  first(
                                      List.of(last.hierarchy()),
                                      type::equals,
                                      period + "s",
                                      last.hierarchy())),
                              arguments.locale()))
                  .orElse(TupleSet.empty());
            });
  }

  private static Level first(
      List<Hierarchy> hierarchies, Predicate<Level.Type> wanted, String periods, Named owner) {
    return hierarchies.stream()
        .flatMap(hierarchy -> hierarchy.levels().stream())
        .filter(level -> wanted.test(level.type()))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    owner
                        + " has no level of "
                        + periods
                        + ". Name a level and a member, as PeriodsToDate takes them."));
  }

  private static Optional<Member> member(Arguments arguments) {
    Optional<Integer> given =
        arguments
            .find(Category.MEMBER)
            .or(
                () ->
                    arguments
                        .find(Category.NULL)
                        .filter(index -> index > 0 && index == arguments.size() - 1));
    if (given.isPresent()) {
      return arguments.member(given.get());
    }
    Cube cube = arguments.run().cube();
    Optional<Level> level =
        arguments.find(Category.LEVEL).isPresent()
            ? arguments.level(0)
            : Optional.of(first(cube.hierarchies(), Level.Type::isTime, "time", cube));
    return level.map(Level::hierarchy).map(arguments.evaluator()::current);
  }

  private static Optional<Level> level(
      Arguments arguments, Member member, Function<Level, Optional<Level>> otherwise) {
    Optional<Level> level =
        arguments.find(Category.LEVEL).isPresent()
            ? arguments.level(0)
            : otherwise.apply(member.level());
    level.ifPresent(found -> Relatives.requireSameHierarchy(found, member));
    return level;
  }

  private static TupleSet toDate(Member last, Optional<Level> level, Locale locale) {
    if (last.kind() == Member.Kind.CALCULATED) {
      return TupleSet.empty();
    }
    return level
        .flatMap(period -> Relatives.ancestor(last, period))
        .map(period -> TupleSet.ofMembers(upTo(VisualTotal.plain(last), period, locale)))
        .orElse(TupleSet.empty());
  }

  /**
   * A member with several parents is listed under one, so a period's members need not stand
   * together.
   */
  private static List<Member> upTo(Member last, Member period, Locale locale) {
    List<Member> members = List.of(VisualTotal.plain(period));
    for (int depth = period.level().depth(); depth < last.level().depth(); depth++) {
      members =
          members.stream().flatMap(member -> member.children(locale).stream()).distinct().toList();
    }
    return members.subList(0, members.indexOf(last) + 1);
  }

  private static Optional<Member> edge(Member member, Level level, boolean first, Locale locale) {
    if (member.level().depth() >= level.depth()) {
      return Optional.of(member).filter(unused -> member.level().equals(level));
    }
    List<Member> children = member.children(locale);
    return IntStream.range(0, children.size())
        .mapToObj(index -> children.get(first ? index : children.size() - 1 - index))
        .filter(child -> child.kind() != Member.Kind.UNASSIGNED || children.size() == 1)
        .flatMap(child -> edge(child, level, first, locale).stream())
        .findFirst();
  }

  private static TupleSet last(Arguments arguments) {
    int count = arguments.integer(0);
    Member member = member(arguments).orElse(null);
    if (member == null || count == 0) {
      return TupleSet.empty();
    }
    if (member.kind() == Member.Kind.CALCULATED) {
      return TupleSet.ofMembers(List.of(member));
    }
    List<Member> all = member.level().members(arguments.locale());
    int position = member.level().position(member, arguments.locale());
    return TupleSet.ofMembers(
        count > 0
            ? all.subList(Math.max(0, position + 1 - count), position + 1)
            : all.subList(position, (int) Math.min(all.size(), position - (long) count)));
  }

  private static Optional<Member> parallel(Member member, Arguments arguments) {
    long back = arguments.has(1) ? arguments.integer(1) : 1;
    return level(arguments, member, Level::above)
        .flatMap(level -> Relatives.ancestor(member, level))
        .flatMap(period -> Relatives.lead(period, -back, arguments.locale()))
        .flatMap(period -> Relatives.cousin(member, period, arguments.locale()));
  }

  private static @Nullable Member lastNonEmpty(Arguments arguments) {
    List<List<Member>> tuples = arguments.set(0).tuples();
    List<@Nullable Object> values = arguments.valuesAt(tuples, 1);
    for (int index = tuples.size() - 1; index >= 0; index--) {
      if (values.get(index) != null) {
        return Conversions.onlyMember(tuples.get(index));
      }
    }
    return null;
  }
}
