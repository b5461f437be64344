package org.quboid.algebra;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/** What goes along with one run of one query: cancelling, its deadline, warnings and a trace. */
public final class QueryContext {
  /** One step of an explanation, such as a subcube or the SPARQL for it. */
  public record TraceEntry(String title, String text) {}

  /** Ends a subscription to {@link #onCancel}. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  private final long started = System.nanoTime();
  private final @Nullable Duration timeout;
  private final boolean tracing;
  private final boolean thorough;
  private final List<Runnable> aborts = new CopyOnWriteArrayList<>();
  private final List<TraceEntry> trace = Collections.synchronizedList(new ArrayList<>());
  private final Set<Warning> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private volatile boolean cancelled;

  public QueryContext(@Nullable Duration timeout, boolean tracing) {
    this(timeout, tracing, false);
  }

  public QueryContext(@Nullable Duration timeout, boolean tracing, boolean thorough) {
    this.thorough = thorough;
    this.timeout = timeout;
    this.tracing = tracing;
  }

  public static QueryContext unlimited() {
    return new QueryContext(null, false);
  }

  /** Stops the query soon. Any thread may call this. */
  public void cancel() {
    cancelled = true;
    aborts.forEach(Runnable::run);
  }

  /** Has a cancel run {@code abort}, perhaps twice, for work that cannot call {@link #check}. */
  public Registration onCancel(Runnable abort) {
    aborts.add(abort);
    if (cancelled) {
      abort.run();
    }
    return () -> aborts.remove(abort);
  }

  /** Throws if the query is cancelled or out of time. Long loops call this. */
  public void check() {
    if (cancelled) {
      throw new QuboidException(
          QuboidException.Kind.CANCELLED, "The query was cancelled.", null, null);
    }
    if (timeout != null && System.nanoTime() - started >= timeout.toNanos()) {
      String seconds = Numbers.toText(BigDecimal.valueOf(timeout.toMillis(), 3));
      throw new QuboidException(
          QuboidException.Kind.TIMEOUT,
          "The query reached its timeout of " + seconds + " s.",
          null,
          null);
    }
  }

  /** Whether the query began before a reading of {@link System#nanoTime}. */
  public boolean beganBefore(long nanoTime) {
    return started - nanoTime < 0;
  }

  /** Returns the time until the deadline, if there is one. It may be negative. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(timeout).map(limit -> limit.minusNanos(System.nanoTime() - started));
  }

  /** Adds a step to the explanation. The text is only computed if one was asked for. */
  public void trace(String title, Supplier<String> text) {
    if (tracing) {
      trace.add(new TraceEntry(title, text.get()));
    }
  }

  /** Whether the explanation matters more than speed, so that no cache may answer. */
  public boolean isThorough() {
    return thorough;
  }

  public List<TraceEntry> trace() {
    return List.copyOf(trace);
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }
}
