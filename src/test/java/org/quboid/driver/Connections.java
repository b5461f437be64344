package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;

/** What the driver's tests share. */
final class Connections {
  private Connections() {}

  static String url(Path... sources) {
    return QuboidDataSource.url(Stream.of(sources).map(Path::toString).toList(), Optional.empty())
        + ";Locale=en";
  }

  static OlapConnection connect(String url) throws SQLException {
    return DriverManager.getConnection(url).unwrap(OlapConnection.class);
  }

  static OlapConnection published(String cube) throws SQLException {
    return connect(url(Shared.path("cubes/" + cube)));
  }

  /**
   * Writes a made-up cube. One book has two genres, one has none, and one sale is of no known book.
   */
  static Path books(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("books.ttl"),
        Cubes.PREFIXES
            + """
        :Books a qb:DataSet ; rdfs:comment "Books sold" ; qb:structure [ qb:component
            [ qb4o:level :Title ], [ qb:measure :Sold ; qb4o:aggregateFunction qb4o:Sum ] ] .
        :Sold rdfs:label "Copies sold"@en, "Verkauft"@de .
        :Book a qb:DimensionProperty ; qb4o:hasHierarchy :Shelf .
        :Shelf a qb4o:Hierarchy ; qb4o:inDimension :Book ; qb4o:hasLevel :Title, :Genre .
        :Title qb4o:hasAttribute :pages, :motto . :pages rdfs:range xsd:integer .
        [] qb4o:inHierarchy :Shelf ; qb4o:childLevel :Title ; qb4o:parentLevel :Genre ; qb4o:rollup :in .
        :crime qb4o:memberOf :Genre . :poetry qb4o:memberOf :Genre .
        :b1 qb4o:memberOf :Title ; :in :crime, :poetry ; :pages 120 ; :motto "Look"@en, "Schau"@de .
        :b2 qb4o:memberOf :Title ; :in :crime ; :pages 300 .
        :b3 qb4o:memberOf :Title .
        :o1 qb:dataSet :Books ; :Title :b1 ; :Sold 1 .
        :o2 qb:dataSet :Books ; :Title :b2 ; :Sold 20 .
        :o3 qb:dataSet :Books ; :Title :b3 ; :Sold 300 .
        :o4 qb:dataSet :Books ; :Title :unknown ; :Sold 4000 .
        """);
  }

  static Cube cube(OlapConnection connection) throws SQLException {
    return connection.getOlapSchema().getCubes().get(0);
  }

  static Member member(Cube cube, String name) throws SQLException {
    return cube.lookupMember(IdentifierNode.parseIdentifier(name).getSegmentList());
  }

  static CellSet query(OlapConnection connection, String mdx) throws SQLException {
    return connection.createStatement().executeOlapQuery(mdx);
  }

  static List<String> names(List<? extends MetadataElement> elements) {
    return elements.stream().map(MetadataElement::getName).toList();
  }

  static List<String> messages(SQLWarning first) {
    return Stream.iterate(first, Objects::nonNull, SQLWarning::getNextWarning)
        .map(SQLWarning::getMessage)
        .toList();
  }

  /** Reads a result set to its end, each row as the values of some columns. */
  static List<String> rows(ResultSet result, String... columns) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (result) {
      while (result.next()) {
        StringJoiner row = new StringJoiner(" ");
        for (String column : columns) {
          row.add(result.getString(column));
        }
        rows.add(row.toString());
      }
    }
    return rows;
  }

  static void assertFails(ThrowingCallable call, String state, String... words) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            SQLException.class,
            failure -> {
              assertThat(failure.getMessage()).contains(words);
              assertThat(failure.getSQLState()).isEqualTo(state);
            });
  }
}
