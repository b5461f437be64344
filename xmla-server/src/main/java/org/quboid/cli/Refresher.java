package org.quboid.cli;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.driver.QuboidDataSource;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Refreshes a data source again and again, with a pause after each time, until it is closed. */
final class Refresher implements AutoCloseable {
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final QuboidDataSource cubes;
  private final Terminal terminal;
  private boolean failing;

  Refresher(QuboidDataSource cubes, Terminal terminal) {
    this.cubes = cubes;
    this.terminal = terminal;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A refresh reports its own failure.
  void every(Duration pause) {
    clock.scheduleWithFixedDelay(
        this::refresh, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  void refresh() {
    try {
      cubes.refresh();
      if (failing) {
        terminal.say("The refresh works again.");
      }
      failing = false;
    } catch (SQLException failure) {
      failing = true;
      if (!clock.isShutdown()) {
        for (SQLException next = failure; next != null; next = next.getNextException()) {
          terminal.warn(String.valueOf(next.getMessage()));
        }
      }
    }
  }

  @Override
  public void close() {
    clock.shutdownNow();
  }

  /** Reads a whole number with its unit. */
  static final class Period implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("([1-9][0-9]{0,8})([smhd])");

    @Override
    public Duration convert(String text) {
      Matcher period = FORM.matcher(text);
      if (!period.matches()) {
        throw new TypeConversionException(
            "\"" + text + "\" is no period, such as 30s, 10m, 6h or 1d.");
      }
      long count = Long.parseLong(period.group(1));
      return switch (period.group(2)) {
        case "s" -> Duration.ofSeconds(count);
        case "m" -> Duration.ofMinutes(count);
        case "h" -> Duration.ofHours(count);
        default -> Duration.ofDays(count);
      };
    }
  }
}
