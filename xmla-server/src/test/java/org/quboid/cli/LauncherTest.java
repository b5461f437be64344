package org.quboid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Shared;

/** Runs the launcher in a checkout of its own, with stand-ins for Java and Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script.")
class LauncherTest {
  private static final List<String> TOOLS =
      List.of(
          "bash",
          "dirname",
          "readlink",
          "find",
          "mkdir",
          "touch",
          "rm",
          "mv",
          "sed",
          "sleep",
          "flock",
          "perl");

  @TempDir Path folder;
  private Path checkout;
  private Path bin;

  @BeforeEach
  void makeACheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String file :
        List.of(
            "pom.xml",
            "src/pom.xml",
            "src/main/A.java",
            "xmla-server/pom.xml",
            "xmla-server/src/main/B.java",
            "conf/sample/schema.ttl")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.createFile(checkout.resolve(file));
    }
    Files.copy(Shared.project("quboid"), checkout.resolve("quboid"));
    bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("quboid"), Path.of("../my checkout/quboid"));
    for (String tool : TOOLS) {
      Optional<Path> found =
          Stream.of(System.getenv("PATH").split(":"))
              .map(path -> Path.of(path, tool))
              .filter(Files::isExecutable)
              .findFirst();
      if (found.isPresent()) {
        Files.createSymbolicLink(bin.resolve(tool), found.get());
      }
    }
    script("java", "printf '%s\\n' $$ \"$PWD\" \"$@\"");
    script("mvn", "echo maven; sleep 0.3; touch xmla-server/target/quboid.jar");
  }

  @Test
  void becomesJavaInTheCallersDirectory() throws Exception {
    Process process = start("query", "a b", "*");
    Run run = finish(process);
    assertThat(run.result().lines())
        .startsWith(String.valueOf(process.pid()), folder.toRealPath().toString())
        .endsWith(
            "-Xmx1g",
            "*",
            "-jar",
            checkout.toRealPath() + "/xmla-server/target/quboid.jar",
            "query",
            "a b",
            "*");
    assertThat(run.err()).contains("maven");
  }

  @Test
  void buildsAgainOnlyAfterAChange() throws Exception {
    assertThat(finish(start()).err()).contains("maven");
    assertThat(finish(start()).err()).isEmpty();
    Files.delete(checkout.resolve("src/main/A.java"));
    Files.setLastModifiedTime(
        checkout.resolve("src/main"), FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(finish(start()).err()).contains("maven");
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    Process first = start();
    Process second = start();
    List<Run> runs = List.of(finish(first), finish(second));
    assertThat(runs).allMatch(run -> run.result().contains("-jar"));
    assertThat(runs.get(0).err() + runs.get(1).err()).containsOnlyOnce("maven");
  }

  @Test
  void theJarOfAFailedBuildIsNeverRun() throws Exception {
    script("mvn", "touch xmla-server/target/quboid.jar; exit 1");
    assertThat(finish(start()).failure(1)).contains("The build failed.");
    assertThat(finish(start()).failure(1)).contains("The build failed.");
  }

  @Test
  void saysWhichToolIsMissing() throws Exception {
    script("java", "echo 'openjdk version \"1.8.0_392\"' >&2");
    assertThat(finish(start()).failure(1)).contains("Java 17 or later, and java is older");
    Files.delete(bin.resolve("mvn"));
    assertThat(finish(start()).failure(1)).contains("Maven (mvn) is not found");
    Files.delete(bin.resolve("java"));
    assertThat(finish(start()).failure(1)).contains("Java 17 or later, and java is not found");
  }

  private void script(String name, String body) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n"),
        PosixFilePermissions.fromString("rwx------"));
  }

  private Process start(String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(bin.resolve("quboid").toString()), Stream.of(arguments))
                .toList());
    builder.environment().clear();
    builder.environment().putAll(Map.of("PATH", bin.toString(), "JAVA_OPTS", "-Xmx1g *"));
    return builder.directory(folder.toFile()).start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
