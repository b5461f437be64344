package org.quboid.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** One path of levels through a dimension, from All down to what the observations name. */
public final class Hierarchy implements Named {
  /**
   * A hierarchy before it has a dimension.
   *
   * @param allIri the member of an explicit All level in the data, or empty
   * @param levels from the top down, without All
   * @param allLevel see {@link Hierarchy#declaredAllLevel}
   */
  public record Definition(
      Identity identity,
      String allIri,
      Shape shape,
      List<Level.Definition> levels,
      Optional<Identity> allLevel,
      Presentation presentation) {
    public Definition(
        Identity identity, String allIri, boolean strict, List<Level.Definition> levels) {
      this(
          identity,
          allIri,
          new Shape(strict, true, false),
          levels,
          Optional.empty(),
          Presentation.plain());
    }
  }

  /** How regular a hierarchy is. The methods of the same names say what each means. */
  public record Shape(boolean isStrict, boolean isBalanced, boolean hasTotals) {}

  private final Dimension dimension;
  private final Identity identity;
  private final Shape shape;
  private final Presentation presentation;
  private final List<Level> everyLevel;
  private final List<Level> levels;
  private final Lazy<Member> defaultMember = new Lazy<>(this::findDefaultMember);
  private final Optional<Identity> declaredAllLevel;

  Hierarchy(Dimension dimension, Definition definition) {
    this.dimension = dimension;
    this.identity = definition.identity();
    this.shape = definition.shape();
    this.declaredAllLevel = definition.allLevel();
    this.presentation = definition.presentation();
    MemberDescription all =
        MemberDescription.all(
            new Identity(presentation.allName(), definition.allIri(), Labels.NONE, Labels.NONE));
    int first = presentation.hasAll() ? 0 : 1;
    List<Level> built = new ArrayList<>();
    built.add(
        Level.of(
            this,
            -first,
            new Level.Definition(
                Identity.named("(All)"), Level.Type.ALL, List.of(), 1, () -> List.of(all))));
    definition.levels().forEach(level -> built.add(Level.of(this, built.size() - first, level)));
    this.everyLevel = List.copyOf(built);
    this.levels = List.copyOf(built.subList(first, built.size() - presentation.hiddenLevels()));
  }

  Hierarchy(Dimension dimension, List<Measure.Definition> measures) {
    this.dimension = dimension;
    this.identity = dimension.identity();
    this.shape = new Shape(true, true, false);
    this.declaredAllLevel = Optional.empty();
    this.presentation = Presentation.plain();
    this.levels =
        List.of(
            new Level(
                this,
                0,
                Identity.named("MeasuresLevel"),
                Level.Type.MEASURES,
                List.of(),
                measures.size(),
                false,
                Remoteness.NONE,
                level ->
                    IntStream.range(0, measures.size())
                        .<Member>mapToObj(
                            ordinal -> new Measure(level, ordinal, measures.get(ordinal)))
                        .toList()));
    this.everyLevel = levels;
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public String uniqueName() {
    return isMeasures()
        ? dimension.uniqueName()
        : dimension.uniqueName() + "." + Named.quote(name());
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Whether its members, but for All, need a remote endpoint. */
  public boolean isRemote() {
    return base().isRemote();
  }

  public boolean isMeasures() {
    return top().type() == Level.Type.MEASURES;
  }

  /**
   * Whether each observation is known to have one member on every level, so that members never
   * overlap.
   */
  public boolean isStrict() {
    return shape.isStrict() && shape.isBalanced();
  }

  /** Whether each observation has a member on every level. If not, some belong to upper members. */
  public boolean isBalanced() {
    return shape.isBalanced();
  }

  /** Whether the observations of some members are totals, which are not added to their details. */
  public boolean hasTotals() {
    return shape.hasTotals();
  }

  /** Whether a member's name is its caption, and its unique name goes through its ancestors. */
  public boolean namesByPath() {
    return presentation.namesByPath();
  }

  /** Returns the levels from All down to {@link #base}, those that are not offered too. */
  public List<Level> everyLevel() {
    return everyLevel;
  }

  /** Returns the finest level, which all others sum up. It may lie hidden below {@link #bottom}. */
  public Level base() {
    return everyLevel.get(everyLevel.size() - 1);
  }

  /** Returns the levels that are offered, from the top down. All is first, if it is offered. */
  public List<Level> levels() {
    return levels;
  }

  public Level top() {
    return levels.get(0);
  }

  /**
   * Returns what the data calls its explicit All level, for which the level of {@link #whole}
   * stands.
   */
  public Optional<Identity> declaredAllLevel() {
    return declaredAllLevel;
  }

  public Level bottom() {
    return levels.get(levels.size() - 1);
  }

  public Optional<Member> allMember() {
    return top().isAll() ? Optional.of(top().member(0)) : Optional.empty();
  }

  /** Returns the member that stands for all observations, even where All is not offered. */
  public Member whole() {
    return everyLevel.get(0).member(0);
  }

  public Member defaultMember() {
    return defaultMember.get();
  }

  private Member findDefaultMember() {
    if (isMeasures()) {
      return dimension.cube().defaultMeasure();
    }
    return presentation
        .defaultMember()
        .apply(this)
        .or(() -> top().members(Locale.ENGLISH).stream().findFirst())
        .orElseGet(this::whole);
  }

  @Override
  public String toString() {
    return uniqueName();
  }
}
