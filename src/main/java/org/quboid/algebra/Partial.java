package org.quboid.algebra;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Numbers;

/**
 * An aggregate that can still be merged with others.
 *
 * @param count how many values went into it
 * @param value their sum, least or greatest, as the aggregator needs; null if there is none
 * @param distinct what a distinct count counts
 */
public record Partial(long count, @Nullable Number value, DistinctValues distinct) {
  public static final Partial EMPTY = new Partial(0, null);

  public Partial(long count, @Nullable Number value) {
    this(count, value, DistinctValues.NONE);
  }

  /** Returns the distinct count of one value. Values are the same if they are equal. */
  public static Partial distinct(Object value) {
    return new Partial(0, null, DistinctValues.of(value));
  }

  Partial settled() {
    return distinct.isEmpty() ? this : new Partial(count, value, distinct.settled());
  }

  /** Merges the aggregates of two sets of observations that have none in common. */
  public Partial merge(Partial other, Aggregator aggregator) {
    long both = count + other.count;
    if (value == null || other.value == null) {
      return new Partial(both, value == null ? other.value : value, distinct.union(other.distinct));
    }
    return new Partial(
        both,
        switch (aggregator) {
          case MIN -> Numbers.compare(value, other.value) <= 0 ? value : other.value;
          case MAX -> Numbers.compare(value, other.value) >= 0 ? value : other.value;
          case SUM, AVG, VALUE, SOLE_VALUE, VALUE_OR_COUNT, COUNT, DISTINCT_COUNT, OBSERVATIONS ->
              Numbers.add(value, other.value);
        });
  }

  /** Returns the cell's value, or null for an empty cell. */
  public @Nullable Number finish(Aggregator aggregator, long observations) {
    Number result =
        switch (aggregator) {
          case OBSERVATIONS -> observations == 0 ? null : Long.valueOf(observations);
          case COUNT -> count == 0 ? null : Long.valueOf(count);
          case DISTINCT_COUNT -> distinct.isEmpty() ? null : Long.valueOf(distinct.count());
          case SUM, MIN, MAX -> value;
          case AVG -> value == null ? null : Numbers.divide(value, count);
          case VALUE -> observations == 1 && count == 1 ? value : null;
          case SOLE_VALUE -> count == 1 ? value : null;
          case VALUE_OR_COUNT -> count > 1 ? BigDecimal.valueOf(count) : value;
        };
    return result == null ? null : Numbers.normalize(result);
  }

  /** Whether any value went into it. */
  public boolean hasValues() {
    return count > 0 || !distinct.isEmpty();
  }

  /** Returns it with others in the place of each value that it counts as distinct. */
  public Partial mapDistinct(Function<Object, List<?>> change) {
    return new Partial(count, value, distinct.map(change));
  }
}
