package org.quboid.catalog;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * A denormalized pattern, and the terms in which data declares it. Users store these terms, so what
 * they mean in a format version must never change.
 */
public enum Denormalization {
  /** A member of a bottom level names its ancestors. */
  STAR,
  /** An observation names the ancestors of its members. */
  FULL;

  public static final int VERSION = 1;
  public static final Node FORMAT_VERSION = term("formatVersion");
  public static final Node PATTERN = term("pattern");
  public static final Node CUBE = term("cube");
  public static final Node PATH = term("path");
  public static final Node COPIES = term("copies");

  private static Node term(String name) {
    return NodeFactory.createURI("urn:quboid:denormalized:" + name);
  }

  /** Returns the resource that stands for this pattern. */
  public Node node() {
    return NodeFactory.createURI("urn:quboid:" + this + ":");
  }

  /** Returns a new property of this pattern. */
  public Node property(String name) {
    return NodeFactory.createURI(node().getURI() + name);
  }

  /** Whether a term is this pattern, or one of its properties. */
  public boolean owns(Node term) {
    return term.isURI()
        && term.getURI().startsWith("urn:quboid:")
        && term.getURI().startsWith(node().getURI());
  }

  /** Whether a pattern added a term. No reader may take such a one for a part of a schema. */
  static boolean isAdded(Node term) {
    return STAR.owns(term) || FULL.owns(term);
  }

  /** Returns the value of {@link #PATH} for a level: the IRIs from the bottom level up to it. */
  public static Node path(LevelMapping level) {
    return NodeFactory.createLiteralString(
        String.join(
            " ",
            level.chain().stream().map(step -> step.iri().isEmpty() ? "-" : step.iri()).toList()));
  }

  /** Counts the links that lead from this pattern's subjects to a level. */
  public int distance(LevelMapping level) {
    return level.chain().size() - (this == STAR ? 1 : 0);
  }

  /**
   * Returns the long way from this pattern's subjects to a level's members. It takes no notice of
   * outsiders, on which configurations differ.
   */
  public List<Clause> route(CubeMapping cube, LevelMapping level, Var from, Var to) {
    List<LevelMapping> chain = level.chain();
    List<Clause> route = this == STAR ? members(cube, level.bottom(), from) : cube.facts().on(from);
    Var start = from;
    for (int height = this == STAR ? 1 : 0; height < chain.size(); height++) {
      Var end = height == chain.size() - 1 ? to : Var.alloc("step" + height);
      route = Clause.concat(route, step(chain.get(height), start, end));
      start = end;
    }
    return route;
  }

  private static List<Clause> members(CubeMapping cube, LevelMapping bottom, Var member) {
    if (bottom.isDeclared()) {
      return bottom.guard().on(member);
    }
    Var fact = Var.alloc("fact");
    List<Clause> named = Clause.concat(cube.facts().on(fact), step(bottom, fact, member));
    return List.of(new Clause.Nested(Select.of(named, member).withoutRepeats()));
  }

  private static List<Clause> step(LevelMapping level, Var from, Var to) {
    return Stream.concat(level.link().between(from, to).stream(), level.guard().on(to).stream())
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
