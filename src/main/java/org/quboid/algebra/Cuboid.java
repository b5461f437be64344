package org.quboid.algebra;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/** The answer to a subcube: a row for each cell that has an observation, in no stated order. */
public final class Cuboid {
  private final List<Level> levels;
  private final List<Measure> measures;
  private final Map<Coordinates, Row> rows;

  /** One cell. Its columns are the cuboid's levels. */
  public final class Row {
    private final int[] ordinals;
    private final Partial[] partials = new Partial[measures.size()];
    private long observations;

    private Row(int[] ordinals) {
      this.ordinals = ordinals;
      Arrays.fill(partials, Partial.EMPTY);
    }

    public Member member(int column) {
      return levels.get(column).member(ordinals[column]);
    }

    public List<Member> members() {
      return IntStream.range(0, ordinals.length).mapToObj(this::member).toList();
    }

    public long observations() {
      return observations;
    }

    /** Returns the aggregate of one of the cuboid's measures. */
    public Partial partial(Measure measure) {
      return partials[measures.indexOf(measure)];
    }

    /** Returns the value of one of the cuboid's measures, or null if the cell is empty for it. */
    public @Nullable Number value(Measure measure) {
      return partial(measure).finish(measure.aggregator(), observations);
    }
  }

  /** Gathers the rows of a cuboid. What is added for the same cell is merged. */
  public static final class Builder {
    private final Cuboid cuboid;

    public Builder(List<Level> levels, List<Measure> measures) {
      cuboid = new Cuboid(levels, measures);
    }

    /** Adds observations to a cell. The array must not be changed afterwards. */
    public void addObservations(int[] ordinals, long count) {
      row(ordinals).observations += count;
    }

    /** Adds values of a measure to a cell. The array must not be changed afterwards. */
    public void add(int[] ordinals, Measure measure, Partial partial) {
      Partial[] partials = row(ordinals).partials;
      int column = cuboid.measures.indexOf(measure);
      partials[column] = partials[column].merge(partial, measure.aggregator());
    }

    /** Adds a row of a cuboid that has at least these measures to the cell of some members. */
    public void add(List<Member> members, Row row) {
      int[] ordinals = ordinalsOf(members);
      addObservations(ordinals, row.observations());
      cuboid.measures.forEach(measure -> add(ordinals, measure, row.partial(measure)));
    }

    /** Returns the cuboid. The builder must not be used afterwards. */
    public Cuboid build() {
      cuboid.rows.values().removeIf(row -> row.observations == 0);
      for (Row row : cuboid.rows.values()) {
        Arrays.setAll(row.partials, column -> row.partials[column].settled());
      }
      return cuboid;
    }

    private Row row(int[] ordinals) {
      return cuboid.rows.computeIfAbsent(
          new Coordinates(ordinals), unused -> cuboid.new Row(ordinals));
    }
  }

  private static final class Coordinates {
    private final int[] ordinals;

    Coordinates(int[] ordinals) {
      this.ordinals = ordinals;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Coordinates that && Arrays.equals(ordinals, that.ordinals);
    }

    @Override
    public int hashCode() {
      // Arrays.hashCode multiplies by 31, so dense ordinals would collide in droves.
      int hash = 0;
      for (int ordinal : ordinals) {
        hash = (hash + ordinal) * 0x9E3779B1;
      }
      return hash;
    }
  }

  private Cuboid(List<Level> levels, List<Measure> measures) {
    this.levels = List.copyOf(levels);
    this.measures = List.copyOf(measures);
    this.rows = new LinkedHashMap<>();
  }

  public List<Level> levels() {
    return levels;
  }

  public List<Measure> measures() {
    return measures;
  }

  public Collection<Row> rows() {
    return Collections.unmodifiableCollection(rows.values());
  }

  /** Estimates the memory that it takes. */
  public long bytes() {
    long distinct =
        rows.values().stream()
            .flatMap(row -> Stream.of(row.partials))
            .mapToLong(partial -> partial.distinct().count())
            .sum();
    return rows.size() * (136L + 4L * levels.size() + 88L * measures.size()) + 48 * distinct;
  }

  /** Finds the cell of these members, one for each of {@link #levels()} and in that order. */
  public Optional<Row> row(List<Member> members) {
    return Optional.ofNullable(rows.get(new Coordinates(ordinalsOf(members))));
  }

  private static int[] ordinalsOf(List<Member> members) {
    int[] ordinals = new int[members.size()];
    Arrays.setAll(ordinals, column -> members.get(column).ordinal());
    return ordinals;
  }
}
