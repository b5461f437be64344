package org.quboid.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.quboid.driver.LoadListener;
import org.quboid.output.Text;

/** Shows a bar once a load has proved long: redrawn on a terminal, a line now and then in a log. */
final class LoadProgress implements LoadListener, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 200;
  private static final long PATIENCE_NANOS = Duration.ofSeconds(2).toNanos();
  private static final long LOG_INTERVAL_NANOS = Duration.ofSeconds(10).toNanos();

  private final Terminal terminal;
  private final LongSupplier nanoClock;
  private volatile @Nullable ProgressBar bar;
  private long due;
  private boolean drawn;

  LoadProgress(Terminal terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    this.due =
        nanoClock.getAsLong() + (terminal.interactive() ? PATIENCE_NANOS : LOG_INTERVAL_NANOS);
  }

  @Override
  public void begin(String task, long total) {
    bar =
        ProgressBar.builder()
            .setTaskName(Text.line(task))
            .setInitialMax(total > 0 ? total : -1)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  @Override
  public void advance(long amount) {
    ProgressBar current = bar;
    if (current != null) {
      current.stepBy(amount);
    }
  }

  @Override
  public void end() {
    ProgressBar ended = bar;
    bar = null;
    if (ended != null) {
      ended.close();
    }
    erase();
  }

  /** Clears the line for the message of a load that failed in the middle of a task. */
  @Override
  public void close() {
    end();
  }

  /** The bar's own thread calls this. */
  private synchronized void draw(String line) {
    long now = nanoClock.getAsLong();
    if (bar == null || now - due < 0) {
      return;
    }
    if (terminal.interactive()) {
      terminal.err().append('\r').append(line).flush();
      drawn = true;
    } else {
      terminal.say(line.stripTrailing());
      due = now + LOG_INTERVAL_NANOS;
    }
  }

  private synchronized void erase() {
    if (drawn) {
      terminal.err().append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
      drawn = false;
    }
  }
}
