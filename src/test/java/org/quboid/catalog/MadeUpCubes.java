package org.quboid.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Level;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.MockEndpoint;

/** Made-up cubes with the dimension :d and the measure :m, whose values are powers of ten. */
final class MadeUpCubes {
  static final String OWL = "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n";

  static final String STRUCTURE =
      OWL
          +
"""
:Sales qb:structure :dsd .
:dsd qb:component [ qb4o:level :d ], [ qb:measure :m ; qb4o:aggregateFunction qb4o:Sum ] .
""";

  private MadeUpCubes() {}

  /** The values have 1, 10, 100 and so on. */
  static String observations(String values) {
    List<String> each = List.of(values.split(" ", -1));
    return IntStream.range(0, each.size())
        .mapToObj(
            index ->
                ":o%d qb:dataSet :Sales ; :d :%s ; :m 1%s .\n"
                    .formatted(index, each.get(index), "0".repeat(index)))
        .collect(Collectors.joining());
  }

  /** Writes steps of the hierarchy :H, each as "child parent" and perhaps a property. */
  static String steps(String... steps) {
    return Stream.of(steps)
        .map(step -> step.split(" ", -1))
        .map(
            parts ->
                "[] qb4o:inHierarchy :H ; qb4o:childLevel :%s ; qb4o:parentLevel :%s %s .\n"
                    .formatted(
                        parts[0], parts[1], parts.length > 2 ? "; qb4o:rollup :" + parts[2] : ""))
        .collect(Collectors.joining());
  }

  static String members(String level, String members) {
    return Stream.of(members.split(" ", -1))
        .map(member -> ":%s qb4o:memberOf :%s .\n".formatted(member, level))
        .collect(Collectors.joining());
  }

  static List<String> hierarchies(Engine engine) {
    return engine.cubes().get(0).hierarchies().stream()
        .map(
            hierarchy ->
                hierarchy.name()
                    + " "
                    + hierarchy.levels().stream().skip(1).map(Level::name).toList())
        .toList();
  }

  static List<String> warnings(Engine engine) {
    return engine.cubes().get(0).warnings().stream().map(Warning::code).toList();
  }

  static String sums(Engine engine, String... levels) {
    return Answers.of(engine, "m", levels).toString();
  }

  static Engine over(MockEndpoint endpoint, Path folder, String overlay) throws IOException {
    Path file = Files.writeString(folder.resolve("overlay.ttl"), Cubes.PREFIXES + overlay);
    return Engine.open(CatalogSettings.of(List.of(endpoint.url(), file.toString())), Progress.NONE);
  }
}
