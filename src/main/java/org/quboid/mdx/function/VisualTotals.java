package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.sets.Lineage;
import org.quboid.mdx.sets.TupleSet;
import org.quboid.mdx.sets.Tuples;
import org.quboid.mdx.sets.VisualTotal;

/** Makes each parent in a set the total of the descendants that follow it there. */
final class VisualTotals {
  private static final Pattern STAR = Pattern.compile("\\*\\*?");

  private final List<Member> members;
  private final @Nullable String pattern;
  private final Locale locale;
  private int next;

  private VisualTotals(List<Member> members, @Nullable String pattern, Locale locale) {
    this.members = new ArrayList<>(members);
    this.pattern = pattern;
    this.locale = locale;
  }

  static Family family() {
    Family family = new Family("Drilling");
    family
        .function("VisualTotals", SET, TEXT.optional())
        .help(
            "A set whose parents total only the descendants that follow them. In the text, * stands for a parent's caption.")
        .set(VisualTotals::of);
    return family;
  }

  private static TupleSet of(Arguments arguments) {
    TupleSet set = arguments.set(0);
    if (set.hierarchies().size() > 1) {
      throw QuboidException.invalid("VisualTotals needs a set of members, not of tuples.");
    }
    VisualTotals totals =
        new VisualTotals(
            set.tuples().stream().map(tuple -> tuple.get(0)).toList(),
            arguments.has(1) ? arguments.text(1) : null,
            arguments.locale());
    while (totals.next < totals.members.size()) {
      totals.total();
    }
    return TupleSet.ofMembers(totals.members);
  }

  /** Goes past a member and its descendants, and returns the members that it now covers. */
  private List<Member> total() {
    int index = next++;
    Member written = members.get(index);
    Member member = VisualTotal.plain(written);
    Set<Member> parts = new LinkedHashSet<>();
    while (next < members.size() && Lineage.isBelow(members.get(next), member)) {
      parts.addAll(total());
    }
    if (parts.isEmpty()) {
      return written instanceof VisualTotal total ? total.covered() : List.of(member);
    }
    boolean whole =
        parts.containsAll(member.children(locale)) && !Tuples.isCalculated(List.copyOf(parts));
    List<Member> covered = whole ? List.of(member) : List.copyOf(parts);
    members.set(
        index,
        whole && pattern == null ? member : new VisualTotal(member, identity(member), covered));
    return covered;
  }

  private Identity identity(Member member) {
    Identity own = member.identity();
    return pattern == null
        ? own
        : new Identity(
            filled(pattern, own.name()),
            own.iri(),
            Labels.of(filled(pattern, member.caption(locale))),
            own.descriptions());
  }

  private static String filled(String pattern, String text) {
    return STAR.matcher(pattern)
        .replaceAll(star -> star.group().length() == 1 ? Matcher.quoteReplacement(text) : "*");
  }
}
