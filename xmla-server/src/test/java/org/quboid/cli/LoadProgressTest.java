package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LoadProgressTest {
  private final StringWriter err = new StringWriter();
  private final AtomicLong clock = new AtomicLong();

  @Test
  void aShortLoadShowsNothing() {
    try (LoadProgress progress = progress(true)) {
      progress.begin("Reading files", 10);
      progress.advance(10);
      progress.end();
    }
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aTerminalGetsABarThatIsErased() throws InterruptedException {
    loadLong(true);
    assertThat(err.toString())
        .startsWith("\rReading files")
        .endsWith(" ".repeat(79) + "\r")
        .doesNotContain("\n");
  }

  @Test
  void aLogGetsWholeLines() throws InterruptedException {
    loadLong(false);
    assertThat(err.toString()).startsWith("Reading files").hasLineCount(1).doesNotContain("\r");
  }

  private void loadLong(boolean interactive) throws InterruptedException {
    try (LoadProgress progress = progress(interactive)) {
      progress.begin("Reading files", 10);
      progress.advance(4);
      clock.set(Duration.ofSeconds(11).toNanos());
      while (err.toString().isEmpty()) {
        Thread.sleep(10);
      }
    }
  }

  private LoadProgress progress(boolean interactive) {
    return new LoadProgress(
        new Terminal(
            InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(err), interactive),
        clock::get);
  }
}
