package org.quboid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Sets Spark up for tiny tables, where planning and compiling would take all the time. */
final class SmallData implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) {
    assertThat(System.getenv("SPARK_LOCAL_IP"))
        .as("SPARK_LOCAL_IP, which Maven sets so that Spark listens on the loopback alone")
        .isEqualTo("127.0.0.1");
    Map.of(
            "spark.sql.shuffle.partitions",
            "2",
            "spark.sql.adaptive.enabled",
            "false",
            "spark.sql.codegen.wholeStage",
            "false",
            "spark.sql.codegen.factoryMode",
            "NO_CODEGEN",
            "spark.locality.wait",
            "0",
            "spark.executor.extraJavaOptions",
            "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=200m -XX:+UseSerialGC -Dorg.slf4j.simpleLogger.defaultLogLevel=warn")
        .forEach(System.getProperties()::putIfAbsent);
  }
}
