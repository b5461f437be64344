package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Lazy;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Reads the members of a level in bulk: their names, attributes and parents. */
final class MemberReader {
  private static final Var MEMBER = Statements.SUBJECT;
  private static final Var PARENT = Var.alloc("parent");

  private final Probe probe;
  private final MemberTable table;
  private final MemberDescriber describer;
  private final Lazy<List<MemberDescription>> parentless = new Lazy<>(this::read);

  MemberReader(Probe probe, MemberTable table, MemberDescriber describer) {
    this.probe = probe;
    this.table = table;
    this.describer = describer;
  }

  /** Returns the members of a level whose parent level is All. */
  List<MemberDescription> underAll() {
    List<Integer> all = List.of(0);
    return parentless.get().stream().map(member -> member.under(all)).toList();
  }

  /** Returns the members with their parents in one of the levels above. */
  List<MemberDescription> under(LevelMapping above) {
    Map<Node, Set<Node>> parents = new HashMap<>();
    List<Clause> links =
        Clause.concat(
            table.pattern(MEMBER),
            Clause.concat(above.link().between(MEMBER, PARENT), above.guard().on(PARENT)));
    probe.select(
        Select.of(links, MEMBER, PARENT),
        row ->
            parents
                .computeIfAbsent(row.get(MEMBER), unused -> new HashSet<>(2))
                .add(row.get(PARENT)));
    List<MemberDescription> members = new ArrayList<>();
    for (MemberDescription member : parentless.get()) {
      Set<Node> found =
          member.kind() == Member.Kind.UNASSIGNED
              ? null
              : parents.get(table.terms().get(members.size()));
      members.add(
          member.under(
              found == null
                  ? List.of(above.members().ordinal(null))
                  : found.stream().map(above.members()::ordinal).sorted().toList()));
    }
    return members;
  }

  private List<MemberDescription> read() {
    Statements statements = new Statements();
    statements.fetch(
        probe,
        Clause.concat(
            table.pattern(MEMBER),
            List.of(
                new Clause.Match(MEMBER, Statements.PROPERTY, Statements.OBJECT),
                new Clause.Filter(
                    Expressions.oneOf(Statements.PROPERTY, describer.properties())))));
    probe
        .overlay()
        .ifPresent(
            overlay -> statements.fetchAbout(overlay, table.terms(), describer.properties()));
    return describer.describe(table.terms(), table.hasUnassigned(), statements, Map.of());
  }
}
