package org.quboid.mondrian;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.olap4j.OlapConnection;
import org.quboid.driver.QuboidDataSource;
import org.quboid.foodmart.FoodMart;
import org.quboid.foodmart.FoodMartDatabase;

/**
 * Quboid and Mondrian on the same sales of FoodMart.
 *
 * @param quboid a connection for each engine
 */
record Rivals(
    FoodMartDatabase database,
    Path configuration,
    Map<String, OlapConnection> quboid,
    OlapConnection mondrian)
    implements AutoCloseable {

  static Rivals open(Path folder) throws IOException, SQLException, ReflectiveOperationException {
    FoodMartDatabase database = FoodMartDatabase.open();
    try {
      database.keepSales(
          "MOD(\"customer_id\", " + Integer.getInteger("quboid.sample", 40) + ") = 0");
      OlapConnection mondrian = DebianMondrian.connect(database);
      Path configuration = FoodMart.write(database, folder);
      String url = QuboidDataSource.url(List.of(), Optional.of(configuration)) + ";Locale=en_US";
      Map<String, OlapConnection> quboid = new LinkedHashMap<>();
      for (String engine : List.of("sparql", "columns")) {
        quboid.put(
            engine,
            DriverManager.getConnection(url + ";Engine=" + engine).unwrap(OlapConnection.class));
      }
      return new Rivals(database, configuration, quboid, mondrian);
    } catch (IOException | SQLException | ReflectiveOperationException | RuntimeException failure) {
      database.close();
      throw failure;
    }
  }

  /** Mondrian is asked once, and each engine is held to that answer. */
  void check(Case asked) {
    mondrian.setLocale(asked.locale());
    Answer theirs = Answer.of(mondrian, asked.mdx());
    Optional<Answer> like =
        asked.note("like").map(other -> Answer.of(mondrian, Case.expand(other)));
    quboid.forEach(
        (engine, connection) -> {
          connection.setLocale(asked.locale());
          try {
            compare(asked, Answer.of(connection, asked.mdx()), theirs, like);
          } catch (AssertionError failure) {
            throw new AssertionError(
                asked.place() + " on " + engine + ": " + failure.getMessage(), failure);
          }
        });
  }

  private static void compare(Case asked, Answer ours, Answer theirs, Optional<Answer> like) {
    if (asked.notes().isEmpty()) {
      requireAgreement(asked.mdx(), ours, theirs);
      return;
    }
    like.ifPresent(other -> requireAgreement(asked.mdx(), ours, other));
    asked
        .note("gives")
        .ifPresent(cells -> assertThat(ours.error().orElseGet(ours::shown)).isEqualTo(cells));
    asked
        .note("fails")
        .ifPresent(reason -> assertThat(ours.error().orElseGet(ours::shown)).contains(reason));
    if (asked.note("differs").isEmpty()) {
      assertThat(theirs.error())
          .withFailMessage("Mondrian does not refuse it: %s", theirs.shown())
          .isPresent();
    } else {
      boolean bothRefuse = ours.error().isPresent() && theirs.error().isPresent();
      assertThat(!bothRefuse && ours.differenceFrom(theirs).isPresent())
          .withFailMessage("It is listed as a difference, but Mondrian agrees.")
          .isTrue();
    }
  }

  private static void requireAgreement(String mdx, Answer ours, Answer theirs) {
    ours.differenceFrom(theirs)
        .ifPresent(
            difference -> {
              throw new AssertionError(mdx + "\n" + difference);
            });
  }

  @Override
  public void close() throws IOException, SQLException {
    for (OlapConnection connection : quboid.values()) {
      connection.close();
    }
    mondrian.close();
    database.close();
  }
}
