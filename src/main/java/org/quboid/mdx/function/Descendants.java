package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.Concatenation;
import org.quboid.mdx.sets.TupleSet;

/** The members below others, chosen by their depth. */
final class Descendants {
  private static final String EVERY_DEPTH = "SELF_BEFORE_AFTER";
  private static final String LEAVES = "LEAVES";
  private static final Parameter WHICH =
      Parameter.flag(
          "SELF",
          "AFTER",
          "BEFORE",
          "BEFORE_AND_AFTER",
          "SELF_AND_AFTER",
          "SELF_AND_BEFORE",
          EVERY_DEPTH,
          LEAVES);

  private final long target;
  private final String which;
  private final Run run;
  private final Set<Member> seen = new HashSet<>();
  private final List<Member> found = new ArrayList<>();

  private Descendants(long target, String which, Run run) {
    this.target = target;
    this.which = which;
    this.run = run;
  }

  static Family family() {
    Family family = new Family("Sets");
    family
        .function("Descendants", SET, LEVEL.optional(), WHICH)
        .help(
            "The descendants of each member, on a level or around it; with no level, all of them and the member.")
        .hierarchies(HierarchyRule.SAME)
        .set(arguments -> of(arguments, false));
    family
        .function("Descendants", SET, NUMBER, WHICH)
        .help("The descendants of each member, a number of levels down or around there.")
        .set(arguments -> of(arguments, true));
    return family;
  }

  private static TupleSet of(Arguments arguments, boolean byDistance) {
    TupleSet set = arguments.set(0);
    if (set.hierarchies().size() > 1) {
      throw QuboidException.invalid("Descendants needs members, not tuples.");
    }
    String which = arguments.flag(2, arguments.has(1) ? "SELF" : EVERY_DEPTH);
    boolean toLevel = !byDistance && arguments.has(1);
    long steps =
        byDistance
            ? arguments.integer(1)
            : toLevel ? arguments.level(1).map(Level::depth).orElse(-1) : 0;
    boolean bottomless = which.equals(LEAVES) && (!arguments.has(1) || (byDistance && steps < 0));
    List<TupleSet> parts = new ArrayList<>();
    for (List<Member> tuple : set.tuples()) {
      Member member = tuple.get(0);
      long target =
          bottomless ? Integer.MAX_VALUE : toLevel ? steps : member.level().depth() + steps;
      parts.add(new Descendants(target, which, arguments.run()).below(member));
    }
    return parts.size() > 1 ? Concatenation.of(parts).distinct() : Concatenation.of(parts);
  }

  private TupleSet below(Member member) {
    if (member.kind() == Member.Kind.ALL && !which.equals(LEAVES)) {
      return MemberSets.ofLevels(
          member.hierarchy().levels().stream().filter(level -> takes(level.depth())).toList(), run);
    }
    visit(member);
    return TupleSet.ofMembers(found);
  }

  /** A member with several parents is listed once. */
  private void visit(Member member) {
    run.context().check();
    if (!seen.add(member)) {
      return;
    }
    int depth = member.level().depth();
    if (which.equals(LEAVES)
        ? depth <= target && member.children(run.locale()).isEmpty()
        : takes(depth)) {
      found.add(member);
    }
    if (depth < target || which.contains("AFTER")) {
      member.children(run.locale()).forEach(this::visit);
    }
  }

  private boolean takes(int depth) {
    return which.contains(depth < target ? "BEFORE" : depth == target ? "SELF" : "AFTER");
  }
}
