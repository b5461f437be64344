package org.quboid.spark;

import java.net.InetAddress;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.QuboidException;

/** A Spark context that runs from when its first user joins until its last one leaves. */
final class SharedContext {
  private String master = "";
  private int users;
  private @Nullable SparkSession root;

  synchronized void join(String wanted) {
    if (users > 0 && !wanted.equals(master)) {
      throw QuboidException.unsupported(
          "Spark allows a process one master. This one uses "
              + master
              + ", so it cannot also use "
              + wanted
              + ".");
    }
    master = wanted;
    running();
    users++;
  }

  synchronized void leave() {
    if (--users == 0 && root != null) {
      root.stop();
      root = null;
    }
  }

  /** Returns a session that sees no other's views. */
  synchronized SparkSession newSession() {
    return running().newSession();
  }

  /** A context stops for good when its master ends the application, so another is then started. */
  private SparkSession running() {
    if (root == null || root.sparkContext().isStopped()) {
      StandaloneMasters.requireOne(master);
      try {
        root = SparkSession.builder().sparkContext(new SparkContext(settings())).create();
      } catch (Exception failure) {
        throw Failures.of("Spark cannot start with the master " + master, failure);
      }
    }
    return root;
  }

  /** A system property that begins with "spark." overrides what is only set if missing. */
  private SparkConf settings() {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .set("spark.ui.enabled", "false")
            // A decimal is never rounded, and one that overflows is an error and not NULL.
            .set("spark.sql.decimalOperations.allowPrecisionLoss", "false")
            .set("spark.sql.ansi.enabled", "true")
            .setIfMissing("spark.app.name", "Quboid")
            // A query has its own timeout.
            .setIfMissing("spark.sql.broadcastTimeout", "-1")
            // Below this limit of a drill-through, Spark sets memory aside for that many rows.
            .setIfMissing("spark.sql.execution.topKSortFallbackThreshold", "100000")
            // No session brings classes, so all can share the code that Spark generates.
            .setIfMissing("spark.sql.artifact.isolation.enabled", "false");
    if (master.startsWith("local")) {
      String loopback = InetAddress.getLoopbackAddress().getHostAddress();
      settings
          .setIfMissing("spark.driver.bindAddress", loopback)
          .setIfMissing("spark.driver.host", loopback);
    }
    return settings;
  }
}
