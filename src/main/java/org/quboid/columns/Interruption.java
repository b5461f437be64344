package org.quboid.columns;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.quboid.algebra.QueryContext;

/** Stops a statement when its query is cancelled or out of time, and never after it is done. */
final class Interruption implements AutoCloseable {
  /** A statement that has not begun ignores a cancel, so that is repeated. */
  private static final long MILLISECONDS_BETWEEN_TRIES = 20;

  private final Statement statement;
  private final QueryContext.Registration registration;
  private final CompletableFuture<Boolean> deadline = new CompletableFuture<>();
  private boolean done;

  Interruption(Statement statement, QueryContext context) {
    this.statement = statement;
    this.registration = context.onCancel(this::stop);
    context
        .timeLeft()
        .ifPresent(
            left -> {
              CompletableFuture<Void> unused =
                  deadline
                      .completeOnTimeout(
                          true, Math.max(0, left.toMillis()) + 2, TimeUnit.MILLISECONDS)
                      .thenRun(this::stop);
            });
  }

  private synchronized void stop() {
    if (done) {
      return;
    }
    try {
      statement.cancel();
      CompletableFuture.delayedExecutor(MILLISECONDS_BETWEEN_TRIES, TimeUnit.MILLISECONDS)
          .execute(this::stop);
    } catch (SQLException closed) {
      done = true;
    }
  }

  @Override
  public synchronized void close() {
    done = true;
    registration.close();
    deadline.cancel(false);
  }
}
