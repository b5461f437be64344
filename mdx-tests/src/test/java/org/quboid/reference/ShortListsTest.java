package org.quboid.reference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.sparql.engine.binding.Binding;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quboid.algebra.QueryContext;
import org.quboid.backends.Hosted;
import org.quboid.backends.TestedBackEnd;
import org.quboid.config.CatalogSettings;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.engine.Engine;
import org.quboid.store.Dialect;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Select;

/** Random cubes give the reference's answers when nearly every list must be split. */
class ShortListsTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(1, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheReference(int seed, @TempDir Path scratch) throws IOException {
    new Trial(
            seed,
            new TestedBackEnd("short lists", 1, (files, unused) -> new Narrow(files.toString())))
        .run(scratch);
  }

  private record Narrow(String source) implements Hosted {
    @Override
    public Engine openEngine(List<CubeSettings> cubes) {
      CatalogSettings settings = new CatalogSettings("Test", List.of(source), cubes);
      return Engine.over(
          new TwoTerms(Stores.open(settings, Progress.NONE)), settings, Progress.NONE);
    }
  }

  private record TwoTerms(Store store) implements Store, Dialect {
    @Override
    public void select(Select query, QueryContext context, Consumer<Binding> rows) {
      store.select(query, context, rows);
    }

    @Override
    public Dialect dialect() {
      return this;
    }

    @Override
    public int longestList() {
      return 2;
    }

    @Override
    public boolean addsExactly() {
      return true;
    }

    @Override
    public boolean isLive() {
      return false;
    }

    @Override
    public List<Warning> warnings() {
      return store.warnings();
    }

    @Override
    public void close() {
      store.close();
    }
  }
}
