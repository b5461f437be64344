package org.quboid.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Attribute;

/** How to reach a level's members in the store. Hierarchies that begin alike share mappings. */
public final class LevelMapping {
  private final Outline.Rung rung;
  private final @Nullable LevelMapping below;
  private final Coverage coverage;
  private final boolean binding;
  private final boolean excludesOutsiders;
  private final boolean hasSeveral;
  private final MemberTable members;

  /** With {@code binding}, an observation about a resource that is no member would be left out. */
  LevelMapping(
      Outline.Rung rung,
      @Nullable LevelMapping below,
      Coverage coverage,
      boolean binding,
      boolean excludesOutsiders,
      boolean hasSeveral,
      MemberTable members) {
    this.hasSeveral = hasSeveral;
    this.binding = binding;
    this.rung = rung;
    this.below = below;
    this.coverage = coverage;
    this.excludesOutsiders = excludesOutsiders;
    this.members = members;
  }

  LevelMapping withoutProofs(@Nullable LevelMapping unprovenBelow) {
    return new LevelMapping(
        rung, unprovenBelow, Coverage.UNPROVEN, binding, binding, hasSeveral, members);
  }

  public String name() {
    return rung.identity().name();
  }

  public String iri() {
    return rung.identity().iri();
  }

  /** Returns the properties of its attributes, in the order of their IRIs. */
  public List<Node> attributes() {
    return Terms.sorted(rung.attributes().values().stream());
  }

  boolean isDeclared() {
    return rung.declared();
  }

  /** Whether it is proved that at most one path leads here from an observation. */
  public boolean isReachedOnce() {
    return chain().stream().allMatch(step -> step.coverage().single());
  }

  /** Returns the level where the link starts, or nothing if it starts at the observation. */
  public Optional<LevelMapping> below() {
    return Optional.ofNullable(below);
  }

  /** Returns the levels from the bottom up to this one. */
  public List<LevelMapping> chain() {
    List<LevelMapping> chain = below == null ? new ArrayList<>() : new ArrayList<>(below.chain());
    chain.add(this);
    return chain;
  }

  public LevelMapping bottom() {
    return below == null ? this : below.bottom();
  }

  public Link link() {
    return rung.link();
  }

  /** Goes by the IRI, since the configuration may have renamed the attribute. */
  Link link(Attribute attribute) {
    return new Link.Property(
        rung.attributes().values().stream()
            .filter(property -> property.hasURI(attribute.iri()))
            .findFirst()
            .orElseThrow());
  }

  public Guard guard() {
    return rung.guard();
  }

  public Coverage coverage() {
    return coverage;
  }

  /** Whether some observations may be outside the cube because of this bottom level. */
  public boolean excludesOutsiders() {
    return excludesOutsiders;
  }

  /** Whether some observation was found to reach several of its members. */
  public boolean hasSeveral() {
    return hasSeveral;
  }

  public MemberTable members() {
    return members;
  }

  @Override
  public String toString() {
    return name();
  }
}
