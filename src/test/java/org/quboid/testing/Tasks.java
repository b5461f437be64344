package org.quboid.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.quboid.cube.Progress;

/** Notes how a load gets on, and lets a test step in as a task begins. */
public final class Tasks implements Progress {
  /** For each task that has ended, its name and how far it came: {@code Reading files 3/4}. */
  public final List<String> ended = new ArrayList<>();

  private final String awaited;
  private final Step step;
  private String task = "";
  private long total;
  private long done;

  /** What a test does in the middle of a load. */
  public interface Step {
    void take() throws IOException;
  }

  public Tasks() {
    this("", () -> {});
  }

  public Tasks(String awaited, Step step) {
    this.awaited = awaited;
    this.step = step;
  }

  @Override
  public void begin(String name, long size) {
    task = name;
    total = size;
    done = 0;
    if (name.equals(awaited)) {
      try {
        step.take();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  @Override
  public void advance(long amount) {
    done += amount;
  }

  @Override
  public void end() {
    ended.add(task + " " + done + "/" + total);
  }
}
