package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.books;
import static org.quboid.driver.Connections.connect;
import static org.quboid.driver.Connections.cube;
import static org.quboid.driver.Connections.member;
import static org.quboid.driver.Connections.messages;
import static org.quboid.driver.Connections.query;
import static org.quboid.driver.Connections.rows;
import static org.quboid.driver.Connections.url;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.olap4j.metadata.Level;

class ConnectionTest {
  @TempDir Path folder;
  private String url;

  @BeforeEach
  void writeCube() throws IOException {
    url = url(books(folder));
  }

  @Test
  void theDriverIsAService() {
    assertThat(ServiceLoader.load(Driver.class)).hasAtLeastOneElementOfType(QuboidDriver.class);
  }

  @Test
  void opensTheSampleWhenNoSourceIsNamed() throws SQLException {
    try (OlapConnection connection = connect("jdbc:quboid:")) {
      assertThat(
              query(connection, "SELECT FROM " + cube(connection).getUniqueName())
                  .getCell(0)
                  .getDoubleValue())
          .isPositive();
    }
  }

  @Test
  void leavesOtherUrlsToOtherDrivers() throws SQLException {
    assertThat(new QuboidDriver().connect("jdbc:other:x", new Properties())).isNull();
    assertFails(() -> QuboidDataSource.open("data/"), "42000", "jdbc:quboid:");
  }

  @Test
  void namesWhatIsWrongWithTheUrlOrTheSources() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.ttl"), "<a> <b> <c> .\n<a> <b> .");
    assertFails(() -> connect(url(folder.resolve("absent.ttl"))), "42000", "absent.ttl");
    assertFails(() -> connect(url(broken)), "42000", "broken.ttl", "line 2");
    assertFails(() -> connect(url + ";Sorce=x"), "42000", "Sorce", "Source");
    assertFails(() -> connect(url + ";Catalog=trade"), "42000", "'trade'", "Quboid");
  }

  @Test
  void takesSettingsFromProperties() throws SQLException {
    Properties info = new Properties();
    info.setProperty("Source", folder.toString());
    info.setProperty("Locale", "de");
    info.setProperty("user", "ignored");
    try (OlapConnection connection =
        (OlapConnection) DriverManager.getConnection("jdbc:quboid:", info)) {
      assertThat(cube(connection).getMeasures().get(0).getCaption()).isEqualTo("Verkauft");
    }
  }

  @Test
  void sharesWhatIsLoadedUntilTheLastConnectionCloses() throws Exception {
    Path file = folder.resolve("books.ttl");
    try (OlapConnection first = connect(url)) {
      Files.writeString(file, Files.readString(file).replace(":Books", ":Novels"));
      try (OlapConnection second =
          connect(url(folder.resolve("./books.ttl")) + ";Catalog=quboid")) {
        assertThat(cube(second)).isEqualTo(cube(first));
      }
      try (OlapConnection third = connect(url)) {
        assertThat(cube(third).getName()).isEqualTo("Books");
      }
    }
    try (OlapConnection later = connect(url)) {
      assertThat(cube(later).getName()).isEqualTo("Novels");
    }
  }

  @Test
  void switchesBetweenTheCatalogsOfAConfiguration() throws Exception {
    Files.writeString(
        folder.resolve("novels.ttl"),
        Files.readString(folder.resolve("books.ttl")).replace(":Books", ":Novels"));
    Path config =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            """
        catalogs:
          shop:
            sources: [books.ttl]
          library:
            sources: [novels.ttl]
        """);
    try (OlapConnection connection =
        connect(QuboidDataSource.url(List.of(), Optional.of(config)) + ";Catalog=library")) {
      assertThat(cube(connection).getName()).isEqualTo("Novels");
      connection.setCatalog("shop");
      assertThat(connection.getSchema()).isEqualTo("shop");
      assertThat(cube(connection).getName()).isEqualTo("Books");
      assertFails(() -> connection.setCatalog("attic"), "42000", "shop, library");
      assertFails(() -> connection.setSchema("library"), "42000", "shop");
      assertFails(() -> connection.setCatalog(null), "42000", "catalog is null");
      assertFails(() -> connection.setSchema(null), "42000", "schema is null");
      assertThat(connection.getCatalog()).isEqualTo("shop");
      assertThat(
              rows(
                  connection.getMetaData().getCubes(null, null, null), "CATALOG_NAME", "CUBE_NAME"))
          .containsExactly("library Novels", "shop Books");
      assertThat(messages(connection.getWarnings()))
          .anyMatch(message -> message.startsWith("Catalog library: Cube Novels: "));
    }
  }

  @Test
  void reportsLoadWarningsOnTheConnectionAndOnTheCube() throws SQLException {
    try (OlapConnection connection = connect(url)) {
      assertThat(messages(connection.getWarnings()))
          .anyMatch(
              message -> message.startsWith("Cube Books: ") && message.contains("1 observation"));
      connection.clearWarnings();
      assertThat((Object) connection.getWarnings()).isNull();
      assertThat(cube(connection).getDescription())
          .startsWith("Books sold\nWarning: ")
          .contains("1 observation");
    }
  }

  @Test
  void refusesWhatDoesNotApply() throws SQLException {
    try (OlapConnection connection = connect(url);
        OlapStatement statement = connection.createStatement()) {
      assertThatThrownBy(() -> statement.executeUpdate("DELETE"))
          .isInstanceOf(SQLFeatureNotSupportedException.class)
          .hasMessageContaining("executeUpdate");
      assertThatThrownBy(statement::executeLargeBatch)
          .isInstanceOf(SQLFeatureNotSupportedException.class);
      assertThatThrownBy(connection::createScenario)
          .hasCauseInstanceOf(SQLFeatureNotSupportedException.class);
      assertFails(() -> connection.setClientInfo("a", "b"), "0A000", "setClientInfo");
      assertFails(() -> connection.setRoleName("manager"), "0A000", "roles");
      assertFails(() -> connection.unwrap(String.class), "42000", "String");
      assertFails(() -> statement.setQueryTimeout(-1), "42000", "-1");
    }
  }

  @Test
  void closingEndsAllThatCameFromIt() throws SQLException {
    OlapConnection connection = connect(url);
    OlapStatement statement = connection.createStatement();
    ResultSet cubes = connection.getMetaData().getCubes(null, null, null);
    Level titles = cube(connection).getHierarchies().get("Shelf").getLevels().get("Title");
    assertThat(connection.isValid(0)).isTrue();
    connection.close();
    connection.close();
    assertThat(connection.isValid(0)).isFalse();
    assertThat(statement.isClosed()).isTrue();
    assertThat(cubes.isClosed()).isTrue();
    assertFails(connection::createStatement, "08003", "closed");
    assertFails(() -> statement.executeOlapQuery("SELECT FROM Books"), "08003", "closed");
    assertFails(titles::getMembers, "08003", "closed");
  }

  @Test
  void aDataSourceLoadsOnceAndLetsItsConnectionsFinish() throws Exception {
    List<String> events = new ArrayList<>();
    LoadListener listener =
        new LoadListener() {
          @Override
          public void begin(String task, long total) {
            events.add("(");
          }

          @Override
          public void advance(long amount) {
            events.add(".");
          }

          @Override
          public void end() {
            events.add(")");
          }
        };
    QuboidDataSource source = QuboidDataSource.open(url, listener);
    assertThat(String.join("", events)).matches("(\\(\\.*\\))+");
    Files.delete(folder.resolve("books.ttl"));
    try (OlapConnection connection = source.getConnection()) {
      source.close();
      assertFails(source::getConnection, "08003", "closed");
      assertThat(member(cube(connection), "[Book].[b2]").getName()).isEqualTo("b2");
    }
  }

  @Test
  void aUrlHoldsAnyFileName() throws Exception {
    Path odd = books(Files.createDirectory(folder.resolve("a;b='c' \"d\"")));
    try (OlapConnection connection = connect(url(odd))) {
      assertThat(cube(connection).getName()).isEqualTo("Books");
    }
  }
}
