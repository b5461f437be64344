package org.quboid.mondrian;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.olap4j.OlapConnection;
import org.quboid.foodmart.FoodMartDatabase;
import org.quboid.stores.MondrianJars;
import org.quboid.testing.Shared;

/** Starts Mondrian, which is not on Maven Central, from Debian's package. */
final class DebianMondrian {
  private DebianMondrian() {}

  static OlapConnection connect(FoodMartDatabase database)
      throws IOException, SQLException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : MondrianJars.all()) {
      jars.add(Shared.required(jar, "Debian's libmondrian-java").toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), DebianMondrian.class.getClassLoader());
    Logger.getLogger("mondrian").setLevel(Level.OFF);
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    // Mondrian looks there for its dialects and plug-in functions.
    thread.setContextClassLoader(loader);
    try {
      configure(loader);
      Properties settings = new Properties();
      settings.setProperty("Jdbc", database.url());
      settings.setProperty(
          "CatalogContent", Files.readString(Shared.project(Case.FOLDER).resolve("schema.xml")));
      settings.setProperty("Locale", "en_US");
      Driver driver =
          (Driver)
              loader
                  .loadClass("mondrian.olap4j.MondrianOlap4jDriver")
                  .getConstructor()
                  .newInstance();
      return driver.connect("jdbc:mondrian:", settings).unwrap(OlapConnection.class);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private static void configure(ClassLoader loader) throws ReflectiveOperationException {
    Properties properties =
        (Properties)
            loader.loadClass("mondrian.olap.MondrianProperties").getMethod("instance").invoke(null);
    // Deeply nested sets take more passes than it allows by default.
    properties.setProperty("mondrian.rolap.evaluate.MaxEvalDepth", "100");
    // In SQL, the database would settle ties and empty values, and not Mondrian's own rules.
    for (String kind : List.of("crossjoin", "topcount", "filter", "nonempty")) {
      properties.setProperty("mondrian.native." + kind + ".enable", "false");
    }
  }
}
