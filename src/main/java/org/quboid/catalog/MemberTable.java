package org.quboid.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Lazy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * The RDF terms of a level's members, by ordinal, read when first needed. {@code (Unassigned)} has
 * no term, and comes last if the level needs it.
 */
public final class MemberTable {
  private static final Var MEMBER = Statements.SUBJECT;

  private final String level;
  private final Function<Var, List<Clause>> pattern;
  private final int declaredSize;
  private final boolean hasUnassigned;
  private final Lazy<List<Node>> terms;
  private final Lazy<Map<Node, Integer>> ordinals = new Lazy<>(this::index);

  MemberTable(
      Probe probe,
      String level,
      Function<Var, List<Clause>> pattern,
      int declaredSize,
      boolean hasUnassigned) {
    this.level = level;
    this.pattern = pattern;
    this.declaredSize = declaredSize;
    this.hasUnassigned = hasUnassigned;
    this.terms = new Lazy<>(() -> read(probe));
  }

  /** Counts the members, {@code (Unassigned)} included. */
  public int size() {
    return declaredSize + (hasUnassigned ? 1 : 0);
  }

  /** Reads the terms now, if they are still unread. */
  public void read() {
    ordinals.load();
  }

  public Node term(Member member) {
    return terms.get().get(member.ordinal());
  }

  /** Returns the ordinal of a term, or of {@code (Unassigned)} for null. */
  public int ordinal(@Nullable Node term) {
    Integer ordinal =
        term != null
            ? ordinals.get().get(term)
            : hasUnassigned ? Integer.valueOf(declaredSize) : null;
    if (ordinal == null) {
      throw changed();
    }
    return ordinal;
  }

  public List<Node> terms() {
    return terms.get();
  }

  /** Counts the members that have terms. */
  int declaredSize() {
    return declaredSize;
  }

  public boolean hasUnassigned() {
    return hasUnassigned;
  }

  /** Returns a pattern that lists the members. */
  public List<Clause> pattern(Var member) {
    return pattern.apply(member);
  }

  private List<Node> read(Probe probe) {
    List<Node> found = new ArrayList<>();
    probe.select(Select.of(pattern(MEMBER), MEMBER), row -> found.add(row.get(MEMBER)));
    List<Node> sorted = Terms.sorted(found.stream());
    if (!probe.namesBlankNodes() && sorted.stream().anyMatch(Node::isBlank)) {
      throw QuboidException.unsupported(
          "Some members of the level "
              + level
              + " are blank nodes, which this endpoint cannot name from one reply to the next."
              + " Give them IRIs, or read the data from files.");
    }
    if (sorted.size() != declaredSize) {
      throw changed();
    }
    return sorted;
  }

  private Map<Node, Integer> index() {
    Map<Node, Integer> index = new HashMap<>();
    terms.get().forEach(term -> index.put(term, index.size()));
    return index;
  }

  private QuboidException changed() {
    return new QuboidException(
        QuboidException.Kind.CHANGED,
        "The members of the level " + level + " have changed since the catalog was read.",
        null,
        null);
  }
}
