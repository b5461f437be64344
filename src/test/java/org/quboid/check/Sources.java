package org.quboid.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.olap4j.OlapConnection;
import org.quboid.driver.LoadListener;
import org.quboid.driver.QuboidCheck;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;

/** Sources with the lines that a user has pasted from a check. */
record Sources(Path folder, Path data, String configuration, String overlay) {
  static Sources of(Path folder, String turtle) throws IOException {
    return at(folder, Files.writeString(folder.resolve("data.ttl"), Cubes.PREFIXES + turtle));
  }

  static Sources at(Path folder, Path data) {
    return new Sources(folder, data, "", "");
  }

  Sources pasting(QuboidCheck.Finding finding) {
    return new Sources(
        folder, data, configuration + finding.configuration(), overlay + finding.overlay());
  }

  QuboidCheck.Report report() throws IOException, SQLException {
    return QuboidCheck.of(url(), LoadListener.NONE).get(0);
  }

  List<QuboidCheck.Finding> findings() throws IOException, SQLException {
    QuboidCheck.Report report = report();
    List<QuboidCheck.Finding> all = new ArrayList<>(report.oddities());
    all.addAll(report.constraints());
    report
        .cubes()
        .forEach(
            cube -> {
              all.addAll(cube.oddities());
              all.addAll(cube.constraints());
            });
    return all;
  }

  List<String> codes() throws IOException, SQLException {
    return findings().stream().map(QuboidCheck.Finding::code).toList();
  }

  QuboidCheck.Finding finding(String code) throws IOException, SQLException {
    List<QuboidCheck.Finding> all = findings();
    return all.stream()
        .filter(finding -> finding.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + code + " in " + all));
  }

  /** Returns the first cell of a query. */
  double cell(String mdx) throws IOException, SQLException {
    try (QuboidDataSource source = QuboidDataSource.open(url());
        OlapConnection connection = source.getConnection()) {
      return connection.createStatement().executeOlapQuery(mdx).getCell(0).getDoubleValue();
    }
  }

  String url() throws IOException {
    Files.writeString(folder.resolve("overlay.ttl"), Cubes.PREFIXES + overlay + ":a :b :c .");
    String yaml =
        "catalogs:\n  Test:\n    sources: '"
            + data
            + "'\n    overlay: overlay.ttl\n"
            + configuration.indent(4);
    return QuboidDataSource.url(
        List.of(), Optional.of(Files.writeString(folder.resolve("quboid.yaml"), yaml)));
  }
}
