package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.DIMENSION;
import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;

/** The functions that describe a part of a cube. */
final class Metadata {
  private static final String NULL_NAME = "#null";

  private Metadata() {}

  static Family family() {
    Family family = new Family("Metadata");
    for (Parameter part : List.of(MEMBER, LEVEL, HIERARCHY, DIMENSION)) {
      family
          .property("Name", part)
          .help("The name, which is the same in every language.")
          .text(arguments -> of(arguments, Named::name, NULL_NAME));
      family
          .property("UniqueName", part)
          .help("The name by which MDX finds it.")
          .text(
              arguments ->
                  of(
                      arguments,
                      Named::uniqueName,
                      written(arguments).map(hierarchy -> hierarchy.uniqueName() + ".").orElse("")
                          + Named.quote(NULL_NAME)));
      family
          .property("Caption", part)
          .help("The label in the connection's language.")
          .text(arguments -> of(arguments, named -> named.caption(arguments.locale()), NULL_NAME));
    }
    family
        .form("Properties", Syntax.Method, MEMBER, TEXT, Parameter.flag("TYPED"))
        .help("A standard property of a member, or an attribute of it or of an ancestor.")
        .yields(Category.VALUE, Metadata::property);
    for (String name :
        List.of("Unique_Name", "Member_Caption", "Member_Name", "Member_Key", "Level_Number")) {
      family
          .property(name, MEMBER)
          .help("The standard property of this name.")
          .yields(
              name.equals("Level_Number") ? Category.NUMBER : Category.TEXT,
              arguments ->
                  arguments
                      .member(0)
                      .map(member -> MemberProperties.value(member, name, arguments.locale()))
                      .orElse(null));
    }
    for (Parameter part : List.of(LEVEL, HIERARCHY, DIMENSION)) {
      family
          .property("Unique_Name", part)
          .help("The same as UniqueName.")
          .text(arguments -> of(arguments, Named::uniqueName, NULL_NAME));
    }
    for (String name : List.of("MemberValue", "Member_Value")) {
      family
          .property(name, MEMBER)
          .help("The date of a day, the number of a year, and the caption of any other member.")
          .yields(
              Category.VALUE,
              arguments ->
                  arguments
                      .member(0)
                      .map(member -> MemberProperties.typedValue(member, arguments.locale()))
                      .orElse(null));
    }
    family
        .property("OrderKey", MEMBER)
        .help("A number by which the members of a level sort into their order.")
        .number(
            arguments ->
                arguments
                    .member(0)
                    .map(
                        member ->
                            member.kind() == Member.Kind.CALCULATED
                                ? member.ordinal()
                                : member.level().position(member, arguments.locale()))
                    .orElse(null));
    family
        .property("Level", MEMBER)
        .help("The level of a member.")
        .yields(Category.LEVEL, arguments -> arguments.member(0).map(Member::level).orElse(null));
    family
        .property("Hierarchy", MEMBER)
        .help("The hierarchy of a member.")
        .yields(
            Category.HIERARCHY,
            arguments ->
                arguments
                    .member(0)
                    .map(Member::hierarchy)
                    .or(() -> written(arguments))
                    .orElse(null));
    family
        .property("Hierarchy", LEVEL)
        .help("The hierarchy of a level.")
        .yields(
            Category.HIERARCHY, arguments -> arguments.level(0).map(Level::hierarchy).orElse(null));
    for (Parameter part : List.of(MEMBER, LEVEL, HIERARCHY)) {
      family
          .property("Dimension", part)
          .help("The dimension that it belongs to.")
          .yields(
              Category.DIMENSION,
              arguments ->
                  dimension(
                      Optional.ofNullable(arguments.value(0))
                          .or(() -> written(arguments))
                          .orElse(null)));
    }
    family
        .property("Dimension", DIMENSION)
        .help("The dimension itself.")
        .yields(Category.DIMENSION, arguments -> arguments.value(0));
    family
        .property("Hierarchy", HIERARCHY)
        .help("The hierarchy itself.")
        .yields(Category.HIERARCHY, arguments -> arguments.value(0));
    family
        .property("Ordinal", LEVEL)
        .help("The depth of a level, counted from 0 at the top.")
        .number(arguments -> arguments.level(0).map(Level::depth).orElse(null));
    return family;
  }

  private static @Nullable String of(
      Arguments arguments, Function<Named, String> text, String ofNullMember) {
    if (arguments.value(0) instanceof Named named) {
      return text.apply(named);
    }
    return arguments.expression(0).category() == Category.MEMBER ? ofNullMember : null;
  }

  /**
   * Returns the hierarchy that the argument is known to have, even where it yields the null member.
   */
  private static Optional<Hierarchy> written(Arguments arguments) {
    return arguments.expression(0).hierarchies().stream().findFirst();
  }

  private static @Nullable Dimension dimension(@Nullable Object part) {
    if (part instanceof Member member) {
      return member.level().dimension();
    }
    if (part instanceof Level level) {
      return level.dimension();
    }
    return part instanceof Hierarchy hierarchy ? hierarchy.dimension() : null;
  }

  private static @Nullable Object property(Arguments arguments) {
    Member member = arguments.member(0).orElse(null);
    String name = arguments.text(1);
    if (member == null || name == null) {
      return null;
    }
    String folded = Library.fold(name);
    if (member instanceof CalculatedMember calculated && calculated.property(folded).isPresent()) {
      return calculated.property(folded).get().evaluate(arguments.evaluator());
    }
    if (member instanceof Measure measure && folded.equals(CalculatedMember.FORMAT_STRING)) {
      return measure.format();
    }
    boolean ofOthers =
        arguments.run().calculatedMembers().stream()
            .anyMatch(
                other ->
                    other.hierarchy().equals(member.hierarchy())
                        && other.property(folded).isPresent());
    return ofOthers && !MemberProperties.isKnown(member.hierarchy(), name, arguments.locale())
        ? null
        : MemberProperties.value(member, name, arguments.locale());
  }
}
