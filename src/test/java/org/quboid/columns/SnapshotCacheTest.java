package org.quboid.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.columns.Snapshots.names;
import static org.quboid.columns.Snapshots.settings;
import static org.quboid.columns.Snapshots.shop;
import static org.quboid.columns.Snapshots.total;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.config.CatalogSettings;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;
import org.quboid.testing.Tasks;

class SnapshotCacheTest {
  @TempDir Path source;
  @TempDir Path root;

  /** Returns the folder of the snapshot, having checked whether it had to be built. */
  private Path open(CatalogSettings settings, boolean builds) {
    Tasks tasks = new Tasks();
    try (Snapshot snapshot = new SnapshotCache(root).open(settings, tasks)) {
      assertThat(tasks.ended.contains("Writing facts 1/1")).isEqualTo(builds);
      return snapshot.folder();
    }
  }

  @Test
  void oneThatIsDamagedOrLacksAFileOfItsSourcesIsBuiltAgain() throws IOException {
    shop(source, 1);
    Path more =
        Files.writeString(source.resolve("more.ttl"), Cubes.PREFIXES + Shop.sale(":Bonn", "20"));
    Path folder = open(settings(source), true);
    Files.writeString(folder.resolve(Manifest.read(folder).data()).resolve("answers.json"), "{");
    assertThat(total(open(settings(source), true))).isEqualTo(1132);
    Files.delete(more);
    assertThat(total(open(settings(source), true))).isEqualTo(1112);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCacheInsideTheSourceFolderIsKeptAndPrivate() throws IOException {
    shop(source, 1);
    root = source.resolve("cache");
    open(settings(source), true);
    open(settings(source), false);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(root)))
        .isEqualTo("rwx------");
  }

  @Test
  void whatWasNotUsedForThirtyDaysGoesWhenAnotherIsBuilt() throws IOException {
    CatalogSettings shop = shop(source, 1);
    Path used = open(shop, true);
    age(used, 40);
    open(shop, false);
    age(root.resolve("a".repeat(24)), 31);
    age(root.resolve("b".repeat(24)), 29);
    age(root.resolve("mine"), 31);
    Path built = open(settings(source), true);
    assertThat(names(root))
        .containsExactlyInAnyOrder(
            used.getFileName().toString(), built.getFileName().toString(), "b".repeat(24), "mine");
  }

  private static void age(Path folder, int days) throws IOException {
    Path lock = Files.writeString(Files.createDirectories(folder).resolve("snapshot.lock"), "");
    Files.setLastModifiedTime(lock, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
  }

  @Test
  void ofTwoWhoNeedTheSameOneTheSecondWaitsForIt() throws Exception {
    CatalogSettings shop = shop(source, 1);
    FutureTask<Path> second = new FutureTask<>(() -> open(shop, false));
    Thread thread = new Thread(second);
    Tasks first =
        new Tasks(
            "Writing facts",
            () -> {
              thread.start();
              while (thread.getState() != Thread.State.TIMED_WAITING && !second.isDone()) {
                Thread.onSpinWait();
              }
            });
    new SnapshotCache(root).open(shop, first).close();
    assertThat(total(second.get())).isEqualTo(1112);
  }
}
