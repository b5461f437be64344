package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.TUPLE;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;

/** The functions that turn texts into parts of the cube, and back. */
final class Naming {
  private static final String CONSTRAINED = "CONSTRAINED";

  private Naming() {}

  static Family family() {
    Family family = new Family("Conversion");
    String limit = " With CONSTRAINED it may only name members.";
    Parameter hierarchies = HIERARCHY.or(CONSTRAINED).optional().repeated();
    family
        .function("StrToMember", TEXT, Parameter.flag(CONSTRAINED))
        .help("The member that a text is in MDX." + limit)
        .yields(Category.MEMBER, arguments -> compiled(arguments, Category.MEMBER));
    family
        .function("Members", TEXT)
        .help("The member that a text is in MDX.")
        .yields(Category.MEMBER, arguments -> compiled(arguments, Category.MEMBER));
    family
        .function("StrToTuple", TEXT, hierarchies)
        .help("The tuple that a text is in MDX." + limit)
        .hierarchies(HierarchyRule.REST)
        .yields(Category.TUPLE, arguments -> compiled(arguments, Category.TUPLE));
    family
        .function("StrToSet", TEXT, hierarchies)
        .help("The set that a text is in MDX." + limit)
        .hierarchies(HierarchyRule.REST)
        .yields(Category.SET, arguments -> compiled(arguments, Category.SET));
    family
        .function("NameToSet", TEXT)
        .help("The set of the member that a text names.")
        .set(
            arguments ->
                compiled(arguments, Category.MEMBER) instanceof Member member
                    ? TupleSet.ofMembers(List.of(member))
                    : TupleSet.empty());
    family
        .function("StrToValue", TEXT)
        .help("The value that a text is in MDX.")
        .yields(Category.VALUE, arguments -> compiled(arguments, Category.VALUE));
    for (String name : List.of("TupleToStr", "MemberToStr")) {
      family
          .function(name, name.startsWith("Tuple") ? TUPLE : MEMBER)
          .help("The unique names of the members, as MDX.")
          .text(
              arguments ->
                  arguments.value(0) instanceof Member member
                      ? member.uniqueName()
                      : arguments.tuple(0).map(Naming::text).orElse(""));
    }
    family
        .function("SetToStr", SET)
        .help("The unique names of a set's members, as MDX.")
        .text(
            arguments -> {
              StringJoiner joined = new StringJoiner(", ", "{", "}");
              arguments
                  .set(0)
                  .tuples()
                  .forEach(tuple -> Texts.requireLength(joined.add(text(tuple)).length()));
              return joined.toString();
            });
    family
        .form("Item", Syntax.Method, SET, TEXT.repeated())
        .help("The first tuple of a set whose members have these names.")
        .yields(Category.TUPLE, Naming::item);
    return family;
  }

  private static @Nullable Object compiled(Arguments arguments, Category category) {
    String text = arguments.text(0);
    if (text == null) {
      return null;
    }
    Object value =
        arguments
            .run()
            .compiler()
            .compile(
                text, category, arguments.hasFlag(CONSTRAINED), arguments.expression(0).place())
            .evaluate(arguments.evaluator());
    List<Hierarchy> promised =
        IntStream.range(1, arguments.size())
            .mapToObj(arguments::expression)
            .flatMap(operand -> operand.hierarchies().stream())
            .toList();
    if (value instanceof TupleSet set) {
      Tuples.requireSame(promised, set.hierarchies());
    } else if (value instanceof List<?> tuple) {
      Tuples.requireSame(
          promised, tuple.stream().map(member -> ((Member) member).hierarchy()).toList());
    }
    return value;
  }

  private static String text(List<Member> tuple) {
    return tuple.size() == 1
        ? tuple.get(0).uniqueName()
        : tuple.stream().map(Member::uniqueName).collect(Collectors.joining(", ", "(", ")"));
  }

  /** Mondrian takes plain names here, and Analysis Services takes MDX. */
  private static @Nullable List<Member> item(Arguments arguments) {
    TupleSet set = arguments.set(0);
    List<String> names =
        IntStream.range(1, arguments.size())
            .mapToObj(index -> Objects.requireNonNullElse(arguments.text(index), ""))
            .toList();
    if (names.stream().allMatch(name -> name.startsWith("[") || name.startsWith("("))) {
      Object tuple =
          arguments
              .run()
              .compiler()
              .compile(
                  "(" + String.join(", ", names) + ")",
                  Category.TUPLE,
                  true,
                  arguments.expression(1).place())
              .evaluate(arguments.evaluator());
      return set.tuples().stream().filter(each -> Logic.same(each, tuple)).findFirst().orElse(null);
    }
    if (!set.hierarchies().isEmpty() && names.size() != set.hierarchies().size()) {
      throw QuboidException.invalid(
          "Item needs a name for each of the set's " + set.hierarchies().size() + " hierarchies.");
    }
    return set.tuples().stream()
        .filter(
            tuple ->
                IntStream.range(0, names.size())
                    .allMatch(
                        column ->
                            tuple.get(column).name().equals(names.get(column))
                                || tuple
                                    .get(column)
                                    .caption(arguments.locale())
                                    .equals(names.get(column))))
        .findFirst()
        .orElse(null);
  }
}
