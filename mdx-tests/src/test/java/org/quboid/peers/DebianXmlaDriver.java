package org.quboid.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import javax.tools.ToolProvider;
import org.quboid.testing.Shared;

/** Loads olap4j's XMLA driver, which is not on Maven Central, from Debian's package. */
public final class DebianXmlaDriver {
  private static Driver driver;

  private DebianXmlaDriver() {}

  public static synchronized Driver get() throws Exception {
    if (driver == null) {
      Path xmla = jar("olap4j-xmla");
      // The jar comes first, so that a mended package needs none of our classes.
      URL[] path = {
        url(xmla),
        url(jar("xercesImpl")),
        url(compile(DebianXmlaDriver.class.getResource("FactoryJdbc4Plus.java"), xmla))
      };
      ClassLoader loader = new URLClassLoader(path, DebianXmlaDriver.class.getClassLoader());
      driver =
          (Driver)
              loader
                  .loadClass("org.olap4j.driver.xmla.XmlaOlap4jDriver")
                  .getConstructor()
                  .newInstance();
    }
    return driver;
  }

  /** Compiles a source that needs one of Debian's jars, which Maven cannot. Returns its folder. */
  public static Path compile(URL resource, Path jar) throws Exception {
    Path source = Path.of(resource.toURI());
    Path classes =
        Files.createDirectories(
            Shared.project("mdx-tests/target/" + jar.getFileName() + "-classes"));
    String classPath = jar + File.pathSeparator + jar("olap4j");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-cp", classPath, "-d", classes.toString(), source.toString());
    assertThat(status).as("javac's exit status").isZero();
    return classes;
  }

  public static Path jar(String name) {
    return Shared.required(Path.of("/usr/share/java", name + ".jar"), "Debian's libolap4j-java");
  }

  private static URL url(Path path) throws IOException {
    return path.toUri().toURL();
  }
}
