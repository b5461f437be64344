package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.driver.Connections.assertFails;
import static org.quboid.driver.Connections.books;
import static org.quboid.driver.Connections.messages;
import static org.quboid.driver.Connections.url;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.config.CatalogSettings;
import org.quboid.config.Optimizer;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.driver.metadata.LoadedCatalog;

/** The store here does what a test tells it before it answers, so no test races with a query. */
@Timeout(120)
class StatementTest {
  private static final String TOTAL = "SELECT FROM [Books]";

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Semaphore stalled = new Semaphore(0);
  private final AtomicBoolean released = new AtomicBoolean();
  private volatile Consumer<QueryContext> beforeAnswer = context -> {};
  private OlapConnection connection;
  private OlapStatement statement;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    connection = new QuboidDriver(new CatalogPool(this::load)).connect(url(books(folder)), null);
    statement = connection.createStatement();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
    threads.shutdownNow();
  }

  private LoadedCatalog load(CatalogSettings settings, Progress progress) {
    LoadedCatalog real = CatalogPool.load(settings, progress);
    BackEnd steered =
        (subcube, context) -> {
          beforeAnswer.accept(context);
          return real.backEnds().apply(Optimizer.DEFAULT).answer(subcube, context);
        };
    return new LoadedCatalog(
        real.name(),
        real.cubes(),
        optimizer -> steered,
        real.warnings(),
        real.check(),
        real.provenance(),
        () -> {
          released.set(true);
          real.release().run();
        });
  }

  /** Never returns: only a cancel or a timeout ends it. */
  private void stall(QueryContext context) {
    stalled.release();
    while (true) {
      context.check();
      LockSupport.parkNanos(1_000_000);
    }
  }

  private Future<CellSet> startStalled() throws InterruptedException {
    beforeAnswer = this::stall;
    Future<CellSet> running = threads.submit(() -> statement.executeOlapQuery(TOTAL));
    stalled.acquire();
    beforeAnswer = context -> {};
    return running;
  }

  private static void assertCancelled(Future<CellSet> running) {
    assertThatThrownBy(running::get)
        .cause()
        .isInstanceOfSatisfying(
            SQLException.class, failure -> assertThat(failure.getSQLState()).isEqualTo("HY008"));
  }

  private static void assertAnswers(OlapStatement statement) throws SQLException {
    assertThat(statement.executeOlapQuery(TOTAL).getCell(0).getDoubleValue()).isEqualTo(321);
  }

  @Test
  void cancelStopsTheRunningQueryAndNoLaterOne() throws Exception {
    Future<CellSet> running = startStalled();
    statement.cancel();
    assertCancelled(running);
    statement.cancel();
    assertAnswers(statement);
  }

  @Test
  void cancelLeavesOtherStatementsRunning() throws Exception {
    OlapStatement other = connection.createStatement();
    beforeAnswer = context -> assertThatCode(other::cancel).doesNotThrowAnyException();
    assertAnswers(statement);
  }

  @Test
  void closingTheStatementCancels() throws Exception {
    Future<CellSet> running = startStalled();
    statement.close();
    assertCancelled(running);
    assertFails(() -> statement.executeOlapQuery(TOTAL), "HY010", "closed");
  }

  @Test
  void closingTheConnectionCancelsAndReleasesTheStoreOnlyAfterTheQuery() {
    beforeAnswer =
        context -> {
          assertThatCode(connection::close).doesNotThrowAnyException();
          assertThat(released).isFalse();
        };
    assertFails(() -> statement.executeOlapQuery(TOTAL), "HY008", "cancelled");
    assertThat(released).isTrue();
  }

  @Test
  void aTimeoutStopsAQueryThatWouldNeverEnd() throws SQLException {
    beforeAnswer = this::stall;
    statement.setQueryTimeout(1);
    assertFails(() -> statement.executeOlapQuery(TOTAL), "HYT00", "1 s");
    beforeAnswer = context -> assertThat(context.timeLeft()).isEmpty();
    statement.setQueryTimeout(0);
    assertAnswers(statement);
  }

  @Test
  void tellsAFailingStoreFromABug() {
    beforeAnswer =
        context -> {
          throw QuboidException.store("The disk is gone.", null);
        };
    assertFails(() -> statement.executeOlapQuery(TOTAL), "58000", "The disk is gone.");
    IllegalStateException bug = new IllegalStateException("impossible");
    beforeAnswer =
        context -> {
          throw bug;
        };
    assertFails(() -> statement.executeOlapQuery(TOTAL), "XX000", "Internal error", "impossible");
    assertThatThrownBy(() -> statement.executeOlapQuery(TOTAL)).hasCause(bug);
  }

  @Test
  void hasTheWarningsOfItsLatestQuery() throws SQLException {
    beforeAnswer =
        context -> {
          context.warn(new Warning("first", "One."));
          context.warn(new Warning("second", "Two."));
        };
    assertAnswers(statement);
    statement.clearWarnings();
    assertThat(messages(statement.getWarnings())).isEmpty();
    assertAnswers(statement);
    assertThat(messages(statement.getWarnings())).containsExactly("One.", "Two.");
    beforeAnswer = context -> {};
    assertAnswers(statement);
    assertThat(messages(statement.getWarnings())).isEmpty();
  }
}
