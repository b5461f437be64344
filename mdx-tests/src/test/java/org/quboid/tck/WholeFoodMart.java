package org.quboid.tck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.quboid.foodmart.FoodMart;
import org.quboid.foodmart.FoodMartDatabase;
import org.quboid.testing.Shared;

/** All of FoodMart in the build folder. It is written anew only when its generator has changed. */
final class WholeFoodMart {
  private WholeFoodMart() {}

  static synchronized Path configuration() throws Exception {
    Path folder = Shared.project("mdx-tests/target/foodmart");
    Path stamp = folder.resolve("complete");
    if (!Files.exists(stamp) || isOlderThanGenerator(Files.getLastModifiedTime(stamp))) {
      Files.deleteIfExists(stamp);
      try (FoodMartDatabase database = FoodMartDatabase.open()) {
        FoodMart.write(database, folder);
      }
      Files.createFile(stamp);
    }
    return folder.resolve("quboid.yaml");
  }

  private static boolean isOlderThanGenerator(FileTime written) throws IOException {
    try (Stream<Path> files = Files.walk(Shared.project("mdx-tests/src/main"))) {
      return files
          .filter(file -> file.getParent().endsWith("foodmart"))
          .anyMatch(file -> file.toFile().lastModified() >= written.toMillis());
    }
  }
}
