package org.quboid.columns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.algebra.QueryContext;
import org.quboid.algebra.Subcube;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Cube;
import org.quboid.engine.Engine;
import org.quboid.testing.Answers;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** What the tests of snapshots share. */
final class Snapshots {
  private Snapshots() {}

  /** Writes the shop, whose total is 1111, with one more sale. */
  static CatalogSettings shop(Path folder, int sale) throws IOException {
    return settings(
        Files.writeString(
            folder.resolve("shop.ttl"),
            Cubes.PREFIXES + Shop.SALES + Shop.sale(":Lyon", Integer.toString(sale))));
  }

  static CatalogSettings settings(Path source) {
    return CatalogSettings.of(List.of(source.toString()));
  }

  static int total(Path source) {
    try (Engine engine = Cubes.open(source)) {
      return total(engine);
    }
  }

  static int total(Engine engine) {
    Cube cube = engine.cubes().get(0);
    Subcube all = Subcube.of(cube, List.of(), Condition.always(), List.of(cube.defaultMeasure()));
    return Integer.parseInt(
        Answers.of(engine.answer(all, QueryContext.unlimited()), cube.defaultMeasure()).get(""));
  }

  static List<String> names(Path folder) {
    return Stream.of(folder.toFile().list()).sorted().toList();
  }
}
