package org.quboid.tck;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.quboid.peers.DebianXmlaDriver;

/** The olap4j TCK from Debian's package, for any driver that has FoodMart behind a URL. */
record Tck(Class<?> driver, String url) {
  /**
   * Which of the TCK's sets of expectations applies. It has none for a driver that it does not
   * know.
   */
  enum Flavour {
    /** A driver in the same process. */
    MONDRIAN,
    XMLA,
    REMOTE_XMLA
  }

  /** Returns the tests by their names, such as {@code ConnectionTest.testAxes}. Each runs once. */
  Map<String, TestCase> tests(Flavour flavour) throws Exception {
    Properties properties = new Properties();
    properties.setProperty("org.olap4j.test.helperClassName", "org.quboid.tck.UrlTester");
    properties.setProperty("driver", driver.getName());
    properties.setProperty("url", url);
    properties.setProperty("flavour", flavour.name());
    TestSuite suite =
        (TestSuite)
            loader()
                .loadClass("org.olap4j.test.TestContext")
                .getMethod("createTckSuite", Properties.class, String.class)
                .invoke(null, properties, "TCK");
    Map<String, TestCase> tests = new TreeMap<>();
    for (junit.framework.Test group : Collections.list(suite.tests())) {
      for (junit.framework.Test test : Collections.list(((TestSuite) group).tests())) {
        tests.put(
            test.getClass().getSimpleName() + "." + ((TestCase) test).getName(), (TestCase) test);
      }
    }
    return tests;
  }

  /** The TCK refers to the XMLA driver, whichever it tests. */
  private static ClassLoader loader() throws Exception {
    Path jar = DebianXmlaDriver.jar("olap4j-tck");
    Path tester = DebianXmlaDriver.compile(Tck.class.getResource("UrlTester.java"), jar);
    return new URLClassLoader(
        new URL[] {jar.toUri().toURL(), tester.toUri().toURL()},
        DebianXmlaDriver.get().getClass().getClassLoader());
  }
}
