package org.quboid.sparql;

import java.util.List;
import org.apache.jena.graph.Node;
import org.quboid.algebra.Condition;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.Shortcut;
import org.quboid.catalog.ValueMapping;

/** One part of the pattern of a query, in terms of the mapping. Each becomes a few clauses. */
sealed interface Piece {
  /** The observation has the class of observations. */
  record IsTyped() implements Piece {}

  /** The observation is in the data set. */
  record InDataSet() implements Piece {}

  /** The link to a level's member, from the observation or from the member below. */
  record Reach(LevelMapping level) implements Piece {}

  /** A shortcut to a level's member, in the place of its {@link Reach} and some below. */
  record Jump(Shortcut shortcut) implements Piece {}

  /** What the link reached is a member of the level. */
  record IsMember(LevelMapping level) implements Piece {}

  /** The observation has a member of a bottom level, or no value for it at all. */
  record IsInside(LevelMapping level) implements Piece {}

  /** The link to a value of a measure. */
  record Read(ValueMapping value) implements Piece {}

  /** What the link reached is a number. */
  record IsNumber(ValueMapping value) implements Piece {}

  /** The link to a value of an attribute. */
  record Describe(AttributeMapping attribute) implements Piece {}

  /** How a choice of terms is written. */
  enum Style {
    /** As suits its place in the query. */
    LEAN,
    VALUES,
    UNION
  }

  /** An attribute is one of these terms. */
  record Fix(AttributeMapping attribute, List<Node> terms, Style style) implements Piece {}

  /** The members of some levels are one of these rows of terms. */
  record Pin(List<LevelMapping> levels, List<List<Node>> rows, Style style) implements Piece {
    /** Estimates the share of the observations that pass. */
    double share() {
      return rows.size()
          / levels.stream()
              .mapToDouble(level -> level.members().size())
              .reduce(1, (left, right) -> left * right);
    }
  }

  /** Pieces that need not match. */
  record Maybe(List<Piece> pieces) implements Piece {}

  /** Pieces that must match in one named graph. */
  record InGraph(Node graph, List<Piece> pieces) implements Piece {}

  /** A condition holds. */
  record Holds(Condition condition) implements Piece {}

  /** A condition holds, which is tested on the rows that come back. */
  record Judged(Condition condition) implements Piece {}
}
