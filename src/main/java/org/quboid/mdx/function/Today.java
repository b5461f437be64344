package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.text.CollationKey;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.NaturalOrder;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.format.CellFormat;

/** Finds the member for the day on which a query runs. */
final class Today {
  private Today() {}

  static Family family() {
    Family family = new Family("Time");
    family
        .function("CurrentDateMember", HIERARCHY, TEXT, Parameter.flag("EXACT", "BEFORE", "AFTER"))
        .help(
            "The member whose name is today's date in a format; with BEFORE or AFTER, the nearest one.")
        .member(Today::member);
    return family;
  }

  private static @Nullable Member member(Arguments arguments) {
    Run run = arguments.run();
    String text =
        new CellFormat(Objects.requireNonNullElse(arguments.text(1), ""), run.locale())
            .format(run.now());
    List<IdentifierSegment> name;
    try {
      name = IdentifierNode.parseIdentifier(text).getSegmentList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException failure) {
      throw QuboidException.invalid("The format gives " + text + ", which is no name of a member.");
    }
    String match = arguments.flag(2, "EXACT");
    int known = name.size();
    Named found = run.compiler().find(name).orElse(null);
    while (found == null && !match.equals("EXACT") && known > 1) {
      found = run.compiler().find(name.subList(0, --known)).orElse(null);
    }
    Member member =
        known == name.size() || found == null
            ? (found instanceof Member exact ? exact : null)
            : nearest(
                found, name.subList(known, name.size()), match.equals("BEFORE"), run.locale());
    if (member != null) {
      arguments
          .hierarchy(0)
          .ifPresent(hierarchy -> Relatives.requireSameHierarchy(hierarchy.top(), member));
    }
    return member;
  }

  private static @Nullable Member nearest(
      Named owner, List<IdentifierSegment> missing, boolean before, Locale locale) {
    IdentifierSegment segment = missing.get(0);
    boolean byKey = segment.getQuoting() == Quoting.KEY;
    NaturalOrder order = new NaturalOrder(locale);
    CollationKey wanted =
        order.key(byKey ? segment.getKeyParts().get(0).getName() : segment.getName());
    List<Member> candidates =
        below(owner, locale).stream()
            .filter(member -> member.kind() == Member.Kind.REGULAR)
            .toList();
    int earlier =
        (int)
            candidates.stream()
                .filter(
                    member ->
                        order.key(byKey ? member.key() : member.caption(locale)).compareTo(wanted)
                            < 0)
                .count();
    // Past the last child, the search goes on among the children of the next parent.
    Optional<Member> found =
        Relatives.at(candidates, before ? earlier - 1 : earlier)
            .or(
                () ->
                    Relatives.at(candidates, before ? 0 : earlier - 1)
                        .flatMap(end -> Relatives.lead(end, before ? -1 : 1, locale)));
    for (int depth = 1; depth < missing.size(); depth++) {
      found =
          found
              .map(member -> member.children(locale))
              .flatMap(children -> Relatives.at(children, before ? children.size() - 1 : 0));
    }
    return found.filter(member -> member.kind() == Member.Kind.REGULAR).orElse(null);
  }

  private static List<Member> below(Named owner, Locale locale) {
    if (owner instanceof Member member) {
      return member.children(locale);
    }
    if (owner instanceof Level level) {
      return level.members(locale);
    }
    Hierarchy hierarchy =
        owner instanceof Dimension dimension
            ? Conversions.onlyHierarchy(dimension)
            : (Hierarchy) owner;
    return hierarchy
        .allMember()
        .map(all -> all.children(locale))
        .orElseGet(() -> hierarchy.top().members(locale));
  }
}
