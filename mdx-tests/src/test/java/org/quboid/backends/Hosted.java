package org.quboid.backends;

import java.util.List;
import java.util.Optional;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.config.EngineSettings;
import org.quboid.driver.QuboidDataSource;
import org.quboid.engine.Engine;
import org.quboid.testing.Cubes;

/** RDF that one back end holds, ready to be opened. */
public interface Hosted extends AutoCloseable {
  /** Returns the SOURCE that a user would give. */
  String source();

  /** Returns the engine that is meant, which the size of the source must not change. */
  default EngineSettings.Kind engine() {
    return EngineSettings.Kind.SPARQL;
  }

  default Engine openEngine(List<CubeSettings> cubes) {
    return Cubes.open(engine(), new CatalogSettings("Test", List.of(source()), cubes));
  }

  default String jdbcUrl() {
    return QuboidDataSource.url(List.of(source()), Optional.empty())
        + ";Cache=false;Engine="
        + engine();
  }

  /** Returns the title of an explanation's steps that are queries to this back end. */
  default String queryLanguage() {
    return engine() == EngineSettings.Kind.SPARQL ? "SPARQL" : "SQL";
  }

  /** Starts its server again with the same RDF if that has crashed, and tells whether it had. */
  default boolean revive() {
    return false;
  }

  /** Asks, and once more if the server crashed meanwhile. A second crash fails the test. */
  default <T, E extends Exception> T despiteOneCrash(Question<T, E> question) throws E {
    try {
      return question.ask();
    } catch (Exception | AssertionError failure) {
      if (!revive()) {
        throw failure;
      }
      return question.ask();
    }
  }

  /** Something that needs the server. */
  interface Question<T, E extends Exception> {
    T ask() throws E;
  }

  /** Stops whatever was started to hold the RDF. */
  @Override
  default void close() {}
}
