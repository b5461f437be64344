package org.quboid.catalog;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * How to reach an attribute in the store, and the terms that it takes.
 *
 * @param complete whether every member has a value
 * @param single whether no member has two, or one twice
 */
public record AttributeMapping(
    LevelMapping level,
    String name,
    Link link,
    List<Node> terms,
    boolean complete,
    boolean single) {
  static AttributeMapping read(Probe probe, LevelMapping level, String name, Link link) {
    Var member = Var.alloc("member");
    List<Binding> rows =
        probe.rows(
            Select.of(
                Clause.concat(level.members().pattern(member), link.between(member, Facts.VALUE)),
                member,
                Facts.VALUE));
    long described = rows.stream().map(row -> row.get(member)).distinct().count();
    return new AttributeMapping(
        level,
        name,
        link,
        Terms.sorted(rows.stream().map(row -> row.get(Facts.VALUE))),
        described == level.members().declaredSize(),
        described == rows.size());
  }
}
