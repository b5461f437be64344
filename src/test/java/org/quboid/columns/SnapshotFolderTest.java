package org.quboid.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.columns.Snapshots.names;
import static org.quboid.columns.Snapshots.settings;
import static org.quboid.columns.Snapshots.shop;
import static org.quboid.columns.Snapshots.total;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.engine.Engine;
import org.quboid.store.LocalFiles;
import org.quboid.testing.Cubes;
import org.quboid.testing.Settings;
import org.quboid.testing.Shop;
import org.quboid.testing.Tasks;

/** What happens to a snapshot's folder when things go wrong. */
class SnapshotFolderTest {
  @TempDir static Path original;
  @TempDir Path source;
  @TempDir Path folder;

  /** Begins a snapshot in a process of its own, and waits in the middle. */
  static final class Builder {
    private Builder() {}

    public static void main(String[] arguments) {
      SnapshotWriter.write(
          settings(Path.of(arguments[0])),
          Path.of(arguments[1]),
          new Tasks(
              "Writing facts",
              () -> {
                System.out.println("waiting");
                throw new IOException("The test has ended: " + System.in.read());
              }));
    }
  }

  @BeforeAll
  static void build(@TempDir Path files) throws IOException {
    SnapshotWriter.write(shop(files, 1), original, Progress.NONE);
  }

  @BeforeEach
  void copy() throws IOException {
    FileUtils.copyDirectory(original.toFile(), folder.toFile());
  }

  private void assertRefused(QuboidException.Kind kind, String... words) {
    assertThatThrownBy(() -> total(folder))
        .hasFieldOrPropertyWithValue("kind", kind)
        .hasMessageContainingAll(words);
  }

  private void assertReplaceable() throws IOException {
    SnapshotWriter.write(shop(source, 3), folder, Progress.NONE);
    assertThat(total(folder)).isEqualTo(1114);
    assertThat(names(folder))
        .containsExactly(Manifest.read(folder).data(), "manifest.json", "snapshot.lock");
  }

  @Test
  void aKilledBuildLeavesTheOldOneWholeAndTheFolderFree(@TempDir Path temporary) throws Exception {
    CatalogSettings next = shop(source, 2);
    Process builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Builder.class.getName(),
                source.toString(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader output = builder.inputReader()) {
      assertThat(output.lines().takeWhile(line -> !line.equals("waiting")).toList())
          .noneMatch(line -> line.contains("Exception"));
      assertThatThrownBy(() -> SnapshotWriter.write(next, folder, Progress.NONE))
          .hasMessageContaining("another snapshot is being written there");
    } finally {
      builder.destroyForcibly().waitFor();
    }
    assertThat(names(folder)).filteredOn(name -> name.startsWith("data-")).hasSize(2);
    assertThat(total(folder)).isEqualTo(1112);
    assertReplaceable();
  }

  /** Every write to {@code /dev/full} fails as it does on a full disk. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"terms-0.parquet", "answers.json", "../manifest.json.new"})
  void aFullDiskLeavesTheOldOneWhole(String file) throws IOException {
    CatalogSettings next = shop(source, 2);
    List<String> before = names(folder);
    Tasks filling =
        new Tasks(
            "Reading files",
            () -> {
              String data =
                  names(folder).stream()
                      .filter(name -> !before.contains(name))
                      .findFirst()
                      .orElseThrow();
              Files.createSymbolicLink(folder.resolve(data).resolve(file), Path.of("/dev/full"));
            });
    assertThatThrownBy(() -> SnapshotWriter.write(next, folder, filling))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.STORE)
        .hasMessageContaining("No space left on device");
    assertThat(names(folder)).isEqualTo(before);
    assertThat(total(folder)).isEqualTo(1112);
  }

  @Test
  void aFaultInTheSourceLeavesTheOldOneWhole() throws IOException {
    Path broken =
        Files.writeString(source.resolve("broken.ttl"), Cubes.PREFIXES + Shop.SALES + ":a :b ");
    assertThatThrownBy(() -> SnapshotWriter.write(settings(broken), folder, Progress.NONE))
        .hasMessageContaining("broken.ttl");
    assertThat(names(folder)).isEqualTo(names(original));
    assertThat(total(folder)).isEqualTo(1112);
  }

  @Test
  void aSecondWriterIsRefusedAndReadersGetTheOldOneMeanwhile() throws IOException {
    CatalogSettings next = shop(source, 2);
    Tasks meanwhile =
        new Tasks(
            "Writing facts",
            () -> {
              assertThatThrownBy(() -> SnapshotWriter.write(next, folder, Progress.NONE))
                  .hasMessageContaining("another snapshot is being written there");
              assertThat(total(folder)).isEqualTo(1112);
            });
    SnapshotWriter.write(next, folder, meanwhile);
    assertThat(meanwhile.ended).contains("Writing facts 1/1");
    assertThat(total(folder)).isEqualTo(1113);
  }

  @Test
  void eachFileIsNamedWhenItIsChangedCutOrMissing() throws IOException {
    Path data = folder.resolve(Manifest.read(folder).data());
    assertThat(names(data)).hasSizeGreaterThanOrEqualTo(5);
    for (String name : names(data)) {
      Path file = data.resolve(name);
      byte[] whole = Files.readAllBytes(file);
      byte[] changed = whole.clone();
      changed[changed.length / 2] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, whole.length - 1))) {
        Files.write(file, damaged);
        assertRefused(
            QuboidException.Kind.INVALID, "is damaged", name + " is not as it was written");
      }
      Files.delete(file);
      assertRefused(QuboidException.Kind.INVALID, "is damaged", name + " is missing");
      Files.write(file, whole);
    }
  }

  @Test
  void aDamagedManifestIsAnErrorUntilTheSnapshotIsBuiltAgain() throws IOException {
    Path file = folder.resolve("manifest.json");
    String whole = Files.readString(file);
    Files.delete(file);
    assertRefused(QuboidException.Kind.INVALID, "manifest.json is missing");
    for (String damaged :
        List.of(
            "",
            "[]",
            "{}",
            whole.substring(0, whole.length() / 2),
            whole.replace("\"data-", "\"../data-"),
            whole.replace("\"terms-0", "\"../terms-0"),
            whole.replaceFirst("\"terms-0.*", ""),
            whole.replace("\"built\": \"", "\"built\": \"x"),
            whole.replace("\"formatVersion\": 1", "\"formatVersion\": null"))) {
      Files.writeString(file, damaged);
      assertRefused(QuboidException.Kind.INVALID, "is damaged: manifest.json cannot be read");
    }
    assertReplaceable();
  }

  @Test
  void theFactsAreIntegersInTheOrderOfTheCoarsestLevels(@TempDir Path spill) {
    try (DuckDb database = new DuckDb(spill)) {
      Tables tables = new Tables(database, Manifest.read(folder).verified(folder), () -> spill);
      String facts =
          Manifest.read(folder).checksums().keySet().stream()
              .filter(file -> file.startsWith("facts_"))
              .findFirst()
              .orElseThrow()
              .replaceFirst("-.*", "");
      assertThat(tables.columns(facts).values())
          .allMatch(type -> type.matches(".*INT.*|DECIMAL.*"));
      assertThat(database.rows("SELECT COLUMNS('^(year|country)_') FROM " + tables.use(facts)))
          .map(row -> row[0] + " " + row[1])
          .hasSize(5)
          .satisfiesAnyOf(
              rows -> assertThat(List.<String>copyOf(rows)).isSorted(),
              rows ->
                  assertThat(
                          rows.stream()
                              .map(row -> new StringBuilder(row).reverse().toString())
                              .toList())
                      .isSorted());
    }
  }

  @Test
  void aNewerFormatIsNamedWhateverElseItHolds() throws IOException {
    Files.writeString(folder.resolve("manifest.json"), "{\"formatVersion\": 2}");
    assertRefused(QuboidException.Kind.UNSUPPORTED, "format version 2", "Use a newer Quboid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "manifest.json", "data-0123456789abcdef/notes.txt"})
  void aFolderOfOtherThingsIsLeftAsItIs(String name, @TempDir Path other) throws IOException {
    CatalogSettings shop = shop(source, 2);
    Path file = other.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "mine");
    for (Path target : List.of(other, file)) {
      assertThatThrownBy(() -> SnapshotWriter.write(shop, target, Progress.NONE))
          .hasMessageContaining("is no snapshot, so it is left as it is");
    }
    assertThat(names(other)).hasSize(1);
    assertThat(file).hasContent("mine");
  }

  @Test
  void aSnapshotInsideItsSourceFolderIsNoPartOfIt() throws IOException {
    shop(source, 2);
    Optional<LocalFiles> before = LocalFiles.of(settings(source));
    Path inside = source.resolve("cubes [1]'s");
    for (int round = 0; round < 2; round++) {
      SnapshotWriter.write(settings(source), inside, Progress.NONE);
    }
    assertThat(total(inside)).isEqualTo(1113);
    assertThat(total(source)).isEqualTo(1113);
    assertThat(LocalFiles.of(settings(source))).isEqualTo(before);
  }

  @Test
  void aSnapshotIsNeitherJoinedWithOtherSourcesNorCopied() throws IOException {
    shop(source, 2);
    assertThatThrownBy(() -> Cubes.open(folder, source))
        .hasMessageContaining("must be its catalog's only source");
    assertThatThrownBy(
            () -> SnapshotWriter.write(settings(folder), source.resolve("copy"), Progress.NONE))
        .hasMessageContaining("is a snapshot already");
  }

  @Test
  void anotherConfigurationLeavesTheFolderUnchanged() throws IOException {
    SnapshotWriter.write(
        settings(
            Files.writeString(
                source.resolve("shop.ttl"),
                Cubes.PREFIXES + Shop.SALES + Shop.sale(":Nowhere", "5"))),
        folder,
        Progress.NONE);
    Path data = folder.resolve(Manifest.read(folder).data());
    List<String> before = names(data);
    try (Engine engine =
        Engine.open(
            new CatalogSettings(
                "Test", List.of(folder.toString()), List.of(Settings.sales("outsiders: include"))),
            Progress.NONE)) {
      assertThat(total(engine)).isEqualTo(1116);
    }
    assertThat(names(data)).isEqualTo(before);
    assertThat(total(folder)).isEqualTo(1111);
  }
}
