package org.quboid.spark;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkContext;
import org.quboid.algebra.QueryContext;

/** The jobs that this thread starts for one query. Its cancelling or its deadline stops them. */
final class JobGroup implements AutoCloseable {
  private final SparkContext spark;
  private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
  private final QueryContext.Registration registration;

  JobGroup(SparkContext spark, QueryContext context) {
    this.spark = spark;
    String name = "quboid-" + UUID.randomUUID();
    spark.setJobGroup(name, "A query of Quboid", true);
    CompletableFuture<Void> unused = stop.thenRun(() -> spark.cancelJobGroupAndFutureJobs(name));
    // A little late, so that the query is sure to find itself out of time.
    context
        .timeLeft()
        .ifPresent(
            left ->
                stop.completeOnTimeout(
                    true, Math.max(0, left.toMillis()) + 2, TimeUnit.MILLISECONDS));
    this.registration = context.onCancel(() -> stop.complete(true));
  }

  @Override
  public void close() {
    registration.close();
    stop.cancel(false);
    spark.clearJobGroup();
  }
}
