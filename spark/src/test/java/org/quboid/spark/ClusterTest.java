package org.quboid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quboid.backends.TestedBackEnd;
import org.quboid.columns.SqlCluster;
import org.quboid.columns.SqlEngine;
import org.quboid.reference.Trial;
import org.quboid.scripts.Scripts;

/** Two executor processes give the answers that every other back end must give. */
@ExtendWith(SmallData.class)
class ClusterTest {
  private static final String MASTER = "local-cluster[2,1,1024]";
  private static final TestedBackEnd SPARK =
      new TestedBackEnd("spark", 1, (files, scratch) -> HostedSpark.load(MASTER, files, scratch));
  private static final Set<String> executors = ConcurrentHashMap.newKeySet();

  /** Keeps the cluster up from one catalog to the next. */
  private static SqlEngine holder;

  @TempDir Path scratch;

  @BeforeAll
  static void start() {
    holder = SqlCluster.at(MASTER);
    SparkContext.getOrCreate()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd task) {
                executors.add(task.taskInfo().executorId());
              }
            });
  }

  /** Right answers would prove nothing if DuckDB had given them. */
  @AfterAll
  static void stop() {
    if (holder != null) {
      holder.close();
      assertThat(executors).as("the executors that ran tasks").containsExactlyInAnyOrder("0", "1");
    }
  }

  @TestFactory
  DynamicNode scripts() {
    return Scripts.on(SPARK, scratch);
  }

  static LongStream seeds() {
    long first = Long.getLong("quboid.seed", 1);
    return LongStream.range(first, first + Long.getLong("quboid.seeds", SPARK.seeds()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheReference(long seed) throws IOException {
    new Trial(seed, SPARK).run(scratch);
  }
}
