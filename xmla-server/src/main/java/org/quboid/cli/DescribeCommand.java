package org.quboid.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Catalog;
import org.quboid.driver.QuboidDataSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists what the cubes offer. */
@Command(
    name = "describe",
    sortOptions = false,
    description = "List cubes with their measures, dimensions, hierarchies and levels.")
final class DescribeCommand implements Callable<Integer> {
  @Mixin SourceOptions sources = new SourceOptions();

  @Option(
      names = "--catalog",
      paramLabel = "NAME",
      description = "Describe this catalog of the configuration, and no other.")
  @Nullable String catalog;

  private final Terminal terminal;

  DescribeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, SQLException {
    sources.check();
    try (QuboidDataSource cubes = sources.open(terminal);
        OlapConnection connection = cubes.getConnection()) {
      List<Catalog> catalogs = connection.getOlapCatalogs();
      if (catalog != null) {
        connection.setCatalog(catalog);
        catalogs = List.of(connection.getOlapCatalog());
      }
      terminal.warn(connection.getWarnings());
      terminal.out().append(Description.of(catalogs)).flush();
    }
    return Failures.DONE;
  }
}
