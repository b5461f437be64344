package org.quboid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A JVM of its own, which answers each line of its input with a line, and ends with that input. */
final class ChildJvm implements AutoCloseable {
  private static final String RESIDENT = "resident";
  private final Process process;

  /** What the new JVM does on an order. */
  interface Servant {
    String obey(String order) throws Exception;
  }

  ChildJvm(String heap, List<Path> moreJars, Class<?> main, Object... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path")
                    + moreJars.stream().map(jar -> File.pathSeparator + jar).collect(joining()),
                main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** Is called in the new JVM, and ends it. */
  static void serve(Servant servant) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try {
      for (String order = orders.readLine(); order != null; order = orders.readLine()) {
        out.println(order.equals(RESIDENT) ? residentKilobytes() : servant.obey(order));
      }
    } catch (Exception failure) {
      System.err.println(failure);
    }
    System.exit(0);
  }

  private static String residentKilobytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
        .stream().filter(line -> line.startsWith("VmHWM")).collect(joining()).replaceAll("\\D", "");
  }

  String ask(String order) throws IOException {
    process.outputWriter(UTF_8).append(order).append('\n').flush();
    String line = process.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new IOException("A JVM of the benchmark has ended, on the order \"" + order + "\".");
    }
    return line;
  }

  /** Returns the most memory that the whole process has held, where the system tells that. */
  Optional<Figure> residentMegabytes() throws IOException {
    return Optional.of(ask(RESIDENT))
        .filter(number -> !number.isEmpty())
        .map(number -> new Figure(Long.parseLong(number) / 1024.0, false));
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  @Override
  public void close() throws IOException {
    try {
      process.getOutputStream().close();
      process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }
}
