package org.quboid.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DynamicDatasets;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** A standard SPARQL endpoint on the loopback address, with the faults that a test gives it. */
public final class MockEndpoint implements AutoCloseable {
  /** Every request so far. */
  public final List<Request> requests = new CopyOnWriteArrayList<>();

  public volatile int rowLimit = Integer.MAX_VALUE;
  public volatile boolean tellsRowLimit;

  /** Whether rows come in another order each time, unless the query sorts them. */
  public volatile boolean shuffles;

  public volatile Lang format = ResultSetLang.RS_JSON;
  public volatile Handler handler = Request::answer;

  private final DatasetGraph data;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Random random = new Random(1);

  /** Replies to a request. */
  public interface Handler {
    void handle(Request request) throws IOException, InterruptedException;
  }

  /** One query, and ways to reply to it. */
  public final class Request {
    public final HttpExchange exchange;
    public final String query;

    private Request(HttpExchange exchange) throws IOException {
      this.exchange = exchange;
      String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      this.query =
          URLDecoder.decode(form.replaceFirst("^query=", "").replaceFirst("&.*", ""), UTF_8);
    }

    public String authorization() {
      return exchange.getRequestHeaders().getFirst("Authorization");
    }

    public Request header(String name, String value) {
      exchange.getResponseHeaders().set(name, value);
      return this;
    }

    public void answer() throws IOException {
      answer(result());
    }

    public void answer(String body) throws IOException {
      send(200, format.getHeaderString(), body);
    }

    public void send(int status, String type, String body) throws IOException {
      header("Content-Type", type);
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }

    /** Returns the text of the result, as far as the row limit lets it through. */
    public String result() {
      Query parsed = QueryFactory.create(query, Syntax.syntaxSPARQL_11);
      DatasetGraph seen =
          DynamicDatasets.dynamicDataset(parsed.getDatasetDescription(), data, false);
      long offset = Math.max(parsed.getOffset(), 0);
      long limit = Math.min(parsed.hasLimit() ? parsed.getLimit() : Long.MAX_VALUE, rowLimit);
      parsed.setOffset(Query.NOLIMIT);
      parsed.setLimit(Query.NOLIMIT);
      List<Binding> rows = new ArrayList<>();
      try (QueryExec run =
          QueryExec.dataset(seen).query(parsed).set(ARQ.optFilterDisjunction, false).build()) {
        run.select().forEachRemaining(rows::add);
      }
      if (shuffles && !query.contains("ORDER BY")) {
        Collections.shuffle(rows, random);
      }
      List<Binding> sent = rows.stream().skip(offset).limit(limit).toList();
      if (tellsRowLimit && sent.size() == rowLimit) {
        header("X-SPARQL-MaxRows", Integer.toString(rowLimit));
      }
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      ResultsWriter.create()
          .lang(format)
          .write(text, RowSetStream.create(parsed.getProjectVars(), sent.iterator()));
      return text.toString(UTF_8);
    }
  }

  /** Serves TriG, which may use the prefixes of {@link Cubes}. */
  public MockEndpoint(String trig) throws IOException {
    data = RDFParser.fromString(Cubes.PREFIXES + trig, Lang.TRIG).checking(false).toDatasetGraph();
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/sparql", this::serve);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/sparql";
  }

  /** Has the queries that hold some text go to another handler. */
  public void on(String text, Handler special) {
    handler =
        request ->
            (request.query.contains(text) ? special : (Handler) Request::answer).handle(request);
  }

  private void serve(HttpExchange exchange) throws IOException {
    Request request = new Request(exchange);
    requests.add(request);
    // On a kept connection, this server's small writes would each wait for an acknowledgement.
    request.header("Connection", "close");
    try {
      handler.handle(request);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    exchange.close();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
