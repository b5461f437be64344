package org.quboid.engine.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.algebra.Listing;
import org.quboid.algebra.Notation;
import org.quboid.algebra.Observation;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;

/** Keeps the answers of one catalog, up to a size. Any number of threads may ask at once. */
public final class CuboidCache {
  /** How long an answer from an endpoint is kept. */
  public static final Duration LIVE_FOR = Duration.ofSeconds(30);

  /** A miss looks through all the entries, so even the smallest weighs this part of the whole. */
  private static final int MOST_ENTRIES = 2000;

  private static final Duration FOR_GOOD = Duration.ofDays(36_500);

  private final Behind behind;
  private final Ticker clock;
  private final Cache<Subcube, Entry> entries;
  private final Flights flights = new Flights();

  /** What would answer without the cache. */
  public enum Behind {
    /** Its data may change, and with it the parents that the catalog knows. */
    ENDPOINT(Integer.MAX_VALUE),
    /** Its data stays as it is. */
    FIXED_STORE(Integer.MAX_VALUE),
    /** It reads all its facts in less time than more rows than these take to merge. */
    COLUMNS(50_000);

    private final int mostRows;

    Behind(int mostRows) {
      this.mostRows = mostRows;
    }
  }

  /**
   * @param readAt when the store gave the numbers, which a derived entry inherits
   */
  private record Entry(Subcube subcube, Cuboid cuboid, long readAt) {}

  /** Makes a cache of an eighth of the heap. */
  public CuboidCache(Behind behind) {
    this(behind, Runtime.getRuntime().maxMemory() / 8, Ticker.systemTicker());
  }

  CuboidCache(Behind behind, long bytes, Ticker clock) {
    this.behind = behind;
    this.clock = clock;
    Duration life = behind == Behind.ENDPOINT ? LIVE_FOR : FOR_GOOD;
    this.entries =
        Caffeine.newBuilder()
            .ticker(clock)
            .executor(Runnable::run)
            // Each catalog has a cache, and together they must not take what a query needs.
            .softValues()
            .maximumWeight(bytes)
            .<Subcube, Entry>weigher(
                (subcube, entry) ->
                    (int) Math.min(Integer.MAX_VALUE, Math.max(bytes / MOST_ENTRIES, bytes(entry))))
            .expireAfter(
                Expiry.<Subcube, Entry>writing(
                    (subcube, entry) -> life.minusNanos(clock.read() - entry.readAt())))
            .build();
  }

  /** Puts it in front of a back end for subcubes that have no source and no test of aggregates. */
  public BackEnd over(BackEnd flat) {
    return new BackEnd() {
      @Override
      public Cuboid answer(Subcube subcube, QueryContext context) {
        if (context.isThorough()) {
          return flat.answer(subcube, context);
        }
        return known(subcube, context)
            .orElseGet(
                () ->
                    flights.once(
                        subcube,
                        context,
                        () ->
                            known(subcube, context)
                                .orElseGet(() -> missed(flat, subcube, context))));
      }

      @Override
      public List<Observation> list(Listing listing, QueryContext context) {
        return flat.list(listing, context);
      }
    };
  }

  private Optional<Cuboid> known(Subcube subcube, QueryContext context) {
    Optional<Entry> entry = Optional.ofNullable(entries.getIfPresent(subcube));
    entry.ifPresent(
        unused -> context.trace("Cache", () -> "The same subcube was answered before."));
    return entry.map(Entry::cuboid);
  }

  private Cuboid missed(BackEnd flat, Subcube subcube, QueryContext context) {
    Entry entry =
        derived(subcube, context)
            .orElseGet(() -> new Entry(subcube, flat.answer(subcube, context), clock.read()));
    entries.put(subcube, entry);
    return entry.cuboid();
  }

  private Optional<Entry> derived(Subcube subcube, QueryContext context) {
    return entries.asMap().values().stream()
        .filter(entry -> entry.cuboid().rows().size() <= behind.mostRows)
        .filter(entry -> new Derivation(entry.subcube(), subcube).holds(behind != Behind.ENDPOINT))
        .min(Comparator.comparingInt(entry -> entry.cuboid().rows().size()))
        .map(
            entry -> {
              context.trace(
                  "Cache", () -> "Derived from the answer to:\n" + Notation.of(entry.subcube()));
              // Being used is what keeps an entry.
              Entry unused = entries.getIfPresent(entry.subcube());
              return new Entry(
                  subcube,
                  new Derivation(entry.subcube(), subcube).apply(entry.cuboid()),
                  entry.readAt());
            });
  }

  private static long bytes(Entry entry) {
    return entry.cuboid().bytes()
        + entry
            .subcube()
            .filter()
            .leaves()
            .mapToLong(
                leaf ->
                    leaf instanceof Condition.MemberIn list
                        ? 8L * list.members().size()
                        : leaf instanceof Condition.TupleIn list ? 64L * list.tuples().size() : 0)
            .sum();
  }
}
