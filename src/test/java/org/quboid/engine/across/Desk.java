package org.quboid.engine.across;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.StringJoiner;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.quboid.algebra.QueryContext;
import org.quboid.config.ConnectString;
import org.quboid.cql.Cql;
import org.quboid.cql.CqlResult;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.cube.Progress;
import org.quboid.cube.Warning;
import org.quboid.driver.QuboidDataSource;
import org.quboid.engine.Engine;
import org.quboid.testing.Cubes;

/** Opens a configuration file, and writes answers as lines that are easy to compare. */
final class Desk implements AutoCloseable {
  private final OlapConnection connection;
  private final Engine engine;

  Desk(Path file) throws SQLException {
    engine =
        Engine.open(
            ConnectString.parse(ConnectString.write(List.of(), Optional.of(file)), new Properties())
                .catalogs()
                .get(0),
            Progress.NONE);
    connection =
        DriverManager.getConnection(
                QuboidDataSource.url(List.of(), Optional.of(file)) + ";Locale=en")
            .unwrap(OlapConnection.class);
  }

  /** {@code cubes} stands under that key, from line 5 of the file. */
  static Desk of(Path folder, Path source, String cubes) throws IOException, SQLException {
    return new Desk(
        Files.writeString(
            folder.resolve("quboid.yaml"),
            "catalogs:\n Test:\n  sources: '" + source + "'\n  cubes:\n" + cubes.indent(3)));
  }

  static Desk of(Path folder, String turtle, String cubes) throws IOException, SQLException {
    return of(
        folder,
        Files.writeString(
            folder.resolve("data.ttl"),
            Cubes.PREFIXES + "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n" + turtle),
        cubes);
  }

  org.quboid.cube.Cube cube(String name) {
    return engine.cubes().stream()
        .filter(cube -> cube.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  List<String> warnings(String cube) {
    return cube(cube).warnings().stream().map(Warning::code).toList();
  }

  /** Returns each row as its members' names, a colon, and its cells. An empty one is a dash. */
  List<String> mdx(String query) throws SQLException {
    try (CellSet cells = connection.createStatement().executeOlapQuery(query)) {
      List<String> rows = new ArrayList<>();
      for (org.olap4j.Position row : cells.getAxes().get(1)) {
        rows.add(
            row.getMembers().stream()
                    .map(member -> member.getName())
                    .collect(joining(" ", "", ": "))
                + cells.getAxes().get(0).getPositions().stream()
                    .map(column -> text(cells.getCell(column, row).getValue()))
                    .collect(joining(" ")));
      }
      return rows;
    }
  }

  List<String> cql(String program, QueryContext context) {
    CqlResult result = new Cql(engine.cubes(), engine, Locale.ENGLISH).execute(program, context);
    return result.rows().stream()
        .map(
            row ->
                row.members().stream().map(Member::key).collect(joining(" ", "", ": "))
                    + result.measures().stream()
                        .map(measure -> text(row.value(measure)))
                        .collect(joining(" ")))
        .toList();
  }

  List<String> drill(String statement) throws SQLException {
    try (ResultSet result = connection.createStatement().executeQuery(statement)) {
      List<String> rows = new ArrayList<>();
      while (result.next()) {
        StringJoiner row = new StringJoiner(" ");
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          row.add(text(result.getObject(column)));
        }
        rows.add(row.toString());
      }
      return rows;
    }
  }

  static String text(Object value) {
    return value instanceof Number number ? Numbers.toText(number) : Objects.toString(value, "-");
  }

  @Override
  public void close() throws SQLException {
    engine.close();
    connection.close();
  }
}
