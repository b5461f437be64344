package org.quboid.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/** The made-up shop, with calculations from a configuration. France has 111 and Germany 1000. */
final class ConfiguredShop {
  private static final String CALCULATIONS =
      """
      measures:
        Twice: {formula: "[Measures].[amount] * 2", format: "0.0", solveOrder: 4, caption: {de: Doppelt}}
        Secret: {formula: "1", visible: false}
      members:
        "[Store].[Geo].[FR].[Both]": "Aggregate({[Store].[Lyon], [Store].[Paris]})"
      sets:
        Best: {formula: "TopCount([Store].[city].Members, 2, [Measures].[amount])", caption: Best cities}
        Lone: {formula: "[Store].[Lyon]", visible: false}
      """;

  private ConfiguredShop() {}

  static OlapConnection connect(Path folder) throws IOException, SQLException {
    return Connections.connect(url(folder, CALCULATIONS));
  }

  /** The cube's settings begin on line 6. */
  static String url(Path folder, String settings) throws IOException {
    Files.writeString(folder.resolve("shop.ttl"), Cubes.PREFIXES + Shop.SALES);
    Path config =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            "catalogs:\n  Shop:\n    sources: shop.ttl\n    cubes:\n      Sales:\n"
                + settings.indent(8));
    return QuboidDataSource.url(List.of(), Optional.of(config)) + ";Locale=en";
  }

  /** Returns the formatted cells of a result with one axis. */
  static List<String> cells(CellSet result) {
    return result.getAxes().get(0).getPositions().stream()
        .map(position -> result.getCell(position).getFormattedValue())
        .toList();
  }
}
