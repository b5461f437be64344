package org.quboid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The commands on the made-up shop, with calculations from a configuration. */
class CalculatedShopTest {
  private static final String DRILL =
      "DRILLTHROUGH SELECT FROM Sales WHERE Store.Paris RETURN Store.country, Measures.amount";

  @TempDir Path folder;

  private String config(String formula) throws IOException {
    Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    return Files.writeString(
            folder.resolve("quboid.yaml"),
            """
        catalogs:
          Shop:
            sources: shop.ttl
            cubes:
              Sales:
                measures:
                  Twice: {formula: "%s", visible: false}
                members:
                  Store.Geo.FR.Rest: Store.FR - Store.Paris
                sets:
                  Cities: Store.city.Members
        """
                .formatted(formula))
        .toString();
  }

  @Test
  void describeListsTheCalculations() throws IOException {
    assertThat(Run.of("describe", "--config", config("amount * 2")).result())
        .contains(
            "Measure [Measures].[Twice]: calculated as amount * 2, hidden\n",
            "Level [Store].[Geo].[city]: 3 members\n",
            ".[Rest]: calculated as Store.FR - Store.Paris\n",
            "Set [Cities]: calculated as Store.city.Members\n");
  }

  @Test
  void aFaultyFormulaIsAnErrorWithItsLine() throws IOException {
    assertThat(Run.of("describe", "--config", config("amount *")).failure(1))
        .contains("quboid.yaml, line 7", "Syntax error");
  }

  @Test
  void queryDrillsThroughInEveryFormat() throws IOException {
    String config = config("1");
    assertThat(Run.of("query", "--config", config, "--mdx", DRILL).result())
        .isEqualTo(
            """
        | country | amount |
        |---------|--------|
        | France  |    100 |
        """);
    assertThat(Run.of("query", "--config", config, "--mdx", DRILL, "--format", "csv").result())
        .isEqualTo("country,amount\nFrance,100\n");
    assertThat(Run.of("query", "--config", config, "--mdx", DRILL, "--format", "json").result())
        .contains("\"[Measures].[amount]\"", "[ \"France\", 100 ]");
  }
}
