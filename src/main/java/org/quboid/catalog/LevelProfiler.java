package org.quboid.catalog;

import static java.util.Objects.requireNonNull;
import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;
import static org.quboid.catalog.Facts.counted;
import static org.quboid.catalog.Probe.unless;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.catalog.Outline.Rung;
import org.quboid.catalog.Probe.Tally;
import org.quboid.config.CubeSettings.Outsiders;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Finds out what holds of the levels of one cube, by counting and without reading them. */
final class LevelProfiler {
  private static final Var MEMBER = Var.alloc("member");
  private static final Var CHILD = Var.alloc("child");

  /** For the test of outsiders alone: it joins other patterns, which must not bind its variable. */
  private static final Var NAMED = Var.alloc("named");

  private final Probe probe;
  private final Facts facts;
  private final Outsiders outsiders;
  private final Consumer<Warning> warnings;
  private final Map<Guard, Tally> declarations = new HashMap<>();
  private final Map<Rung, Bottom> bottoms = new HashMap<>();
  private final Map<Rung, LevelMapping> mappings = new HashMap<>();

  private record Bottom(Coverage coverage, boolean hasOutsiders) {}

  /** Looks at all bottom levels first, since each has a say in what is inside the cube. */
  LevelProfiler(
      Probe probe,
      Facts facts,
      List<Rung> bottomLevels,
      Outsiders outsiders,
      Consumer<Warning> warnings) {
    this.probe = probe;
    this.facts = facts;
    this.outsiders = outsiders;
    this.warnings = warnings;
    bottomLevels.forEach(rung -> bottoms.computeIfAbsent(rung, this::profileBottom));
  }

  LevelMapping mapping(Rung rung) {
    LevelMapping mapping = mappings.get(rung);
    if (mapping == null) {
      Rung below = rung.below();
      mapping = below == null ? mapBottom(rung) : mapStep(rung, mapping(below));
      mappings.put(rung, mapping);
    }
    return mapping;
  }

  private Tally declared(Rung rung) {
    return declarations.computeIfAbsent(
        rung.guard(), guard -> probe.tally(guard.on(MEMBER), MEMBER));
  }

  private boolean isBinding(Rung rung) {
    return rung.selects() && outsiders == Outsiders.EXCLUDE;
  }

  private void excludeOutsiders(Rung rung) {
    List<Clause> named = rung.link().between(OBSERVATION, NAMED);
    facts.require(
        Expressions.or(
            List.of(
                Expressions.exists(Clause.concat(named, rung.guard().on(NAMED))),
                Expressions.notExists(named))));
  }

  private Bottom profileBottom(Rung rung) {
    if (!facts.areCounted()) {
      if (isBinding(rung)) {
        excludeOutsiders(rung);
      }
      return new Bottom(Coverage.UNPROVEN, isBinding(rung));
    }
    List<Clause> values = facts.withValues(rung.link());
    Tally any = facts.tally(rung.link());
    List<Clause> toMembers = Clause.concat(values, rung.guard().on(VALUE));
    // A member that is declared twice, in two graphs, could make up for a stranger.
    boolean plain =
        !rung.selects()
            || (rung.declared()
                && !declared(rung).repeats()
                && probe.count(toMembers) == any.rows());
    List<Node> strangers =
        plain
            ? List.of()
            : probe.sample(
                Clause.concat(values, List.of(unless(rung.guard().on(VALUE)))), VALUE, 1);
    Tally members = plain ? any : probe.tally(toMembers, OBSERVATION);
    long outside = any.distinct() - members.distinct();
    boolean excludes = outside > 0 && isBinding(rung);
    if (excludes) {
      excludeOutsiders(rung);
    }
    if (!strangers.isEmpty()) {
      warnOfStrangers(rung, outside, strangers.get(0));
    }
    boolean complete = (excludes ? any : members).distinct() == facts.all().distinct();
    boolean single = !members.repeats() && (!strangers.isEmpty() || !any.repeats());
    return new Bottom(
        new Coverage(
            complete, single, strangers.isEmpty(), facts.ownAlone(rung.link(), any.rows())),
        excludes);
  }

  private void warnOfStrangers(Rung rung, long outside, Node example) {
    String strangers =
        "resources that the level "
            + (rung.declared()
                ? rung.identity().name()
                : Names.local(Vocabulary.iri(rung.identity().iri())))
            + " does not declare as members, such as "
            + shown(example);
    if (outside == 0) {
      warnings.accept(
          new Warning(
              "undeclared-values",
              "Beside members, observations name " + strangers + ". Those are ignored."));
    } else if (outsiders == Outsiders.EXCLUDE) {
      warnings.accept(
          new Warning(
              "outsiders",
              "Left out of the cube: "
                  + counted(outside, "observation")
                  + " about "
                  + strangers
                  + ". \"outsiders: include\" puts them under (Unassigned)."));
    } else {
      warnings.accept(
          new Warning(
              "outsiders",
              "Under (Unassigned), and in the totals: "
                  + counted(outside, "observation")
                  + " about "
                  + strangers
                  + "."));
    }
  }

  private LevelMapping mapBottom(Rung rung) {
    Bottom bottom = requireNonNull(bottoms.get(rung));
    boolean hasUnassigned = !facts.areCounted() || inspectBottom(rung, bottom);
    MemberTable members =
        table(
            rung,
            member ->
                Clause.concat(facts.valuesInside(rung.link(), member), rung.guard().on(member)),
            hasUnassigned);
    return new LevelMapping(
        rung,
        null,
        bottom.coverage(),
        isBinding(rung),
        bottom.hasOutsiders(),
        facts.areCounted() && namesSeveral(rung, bottom),
        members);
  }

  /** Warns of observations with no member, and returns whether there are any. */
  private boolean inspectBottom(Rung rung, Bottom bottom) {
    boolean hasUnassigned =
        !bottom.coverage().complete()
            && facts.countInside(List.of(unless(toMember(rung, OBSERVATION)))) > 0;
    long valueless =
        hasUnassigned
            ? facts.countInside(List.of(unless(rung.link().between(OBSERVATION, MEMBER))))
            : 0;
    if (valueless > 0) {
      warnings.accept(
          new Warning(
              "missing-dimension",
              "Under (Unassigned): "
                  + counted(valueless, "observation")
                  + " with no value for "
                  + rung.identity().name()
                  + "."));
    }
    return hasUnassigned;
  }

  private boolean namesSeveral(Rung rung, Bottom bottom) {
    boolean several =
        !bottom.coverage().single()
            && probe.hasSeveral(facts.inside(toMember(rung, OBSERVATION)), OBSERVATION, MEMBER);
    if (several) {
      warnings.accept(
          new Warning(
              "several-members",
              "Some observations name several members of "
                  + rung.identity().name()
                  + ". They show under each member, and count once in totals."));
    }
    return several;
  }

  private LevelMapping mapStep(Rung rung, LevelMapping below) {
    MemberTable children = below.members();
    List<Clause> links = Clause.concat(children.pattern(CHILD), rung.link().between(CHILD, MEMBER));
    Tally parents = probe.tally(Clause.concat(links, rung.guard().on(MEMBER)), CHILD);
    List<Clause> guard = rung.guard().on(MEMBER);
    boolean clean =
        guard.isEmpty()
            || probe
                .sample(
                    Clause.concat(
                        links,
                        List.of(unless(Clause.concat(rung.link().between(CHILD, MEMBER), guard)))),
                    MEMBER,
                    1)
                .isEmpty();
    long orphans = children.declaredSize() - parents.distinct();
    String step = " of " + below.name();
    if (orphans > 0) {
      warnings.accept(
          new Warning(
              "orphans",
              "Under (Unassigned): "
                  + counted(orphans, "member")
                  + step
                  + " with no parent in "
                  + rung.identity().name()
                  + "."));
    }
    boolean several =
        parents.repeats()
            && probe.hasSeveral(
                Clause.concat(children.pattern(CHILD), toMember(rung, CHILD)), CHILD, MEMBER);
    if (several) {
      warnings.accept(
          new Warning(
              "non-strict",
              "Some members"
                  + step
                  + " have several parents in "
                  + rung.identity().name()
                  + ". They show under each parent, and count once in totals."));
    }
    Var child = Var.alloc("child" + below.chain().size());
    MemberTable members =
        table(
            rung,
            member ->
                Clause.concat(
                    children.pattern(child),
                    Clause.concat(rung.link().between(child, member), rung.guard().on(member))),
            orphans > 0 || children.hasUnassigned());
    return new LevelMapping(
        rung,
        below,
        new Coverage(orphans == 0, !parents.repeats(), clean, false),
        false,
        false,
        several || below.hasSeveral(),
        members);
  }

  private MemberTable table(Rung rung, Function<Var, List<Clause>> reached, boolean hasUnassigned) {
    Function<Var, List<Clause>> pattern =
        rung.declared()
            ? rung.guard()::on
            : member ->
                List.of(
                    new Clause.Nested(Select.of(reached.apply(member), member).withoutRepeats()));
    int size =
        Math.toIntExact(
            (rung.declared() ? declared(rung) : probe.tally(pattern.apply(MEMBER), MEMBER))
                .distinct());
    return new MemberTable(probe, rung.identity().name(), pattern, size, hasUnassigned);
  }

  private static List<Clause> toMember(Rung rung, Var from) {
    return Clause.concat(rung.link().between(from, MEMBER), rung.guard().on(MEMBER));
  }

  static String shown(Node term) {
    return term.isLiteral() ? '"' + Terms.text(term) + '"' : "<" + term + ">";
  }
}
