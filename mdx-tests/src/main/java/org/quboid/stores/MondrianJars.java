package org.quboid.stores;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where Debian's libmondrian-java puts Mondrian, which is not on Maven Central. */
public final class MondrianJars {
  private MondrianJars() {}

  public static List<Path> all() {
    return Stream.of(
            "mondrian",
            "eigenbase-properties",
            "eigenbase-resgen",
            "eigenbase-xom",
            "commons-dbcp",
            "commons-pool",
            "commons-math",
            "commons-vfs2")
        .map(name -> Path.of("/usr/share/java", name + ".jar"))
        .toList();
  }

  public static boolean installed() {
    return all().stream().allMatch(Files::exists);
  }
}
