package org.quboid.web;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.olap4j.OlapConnection;
import org.olap4j.OlapDataSource;
import org.olap4j.metadata.Cube;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.driver.QuboidCheck;
import org.quboid.output.CheckJson;

/** The JSON API. Each call has a connection of its own. */
public final class Api {
  /** One path, and the one method that it takes. */
  public record Route(String path, String method, Request.Handler handler) {}

  private interface Call {
    void answer(OlapConnection connection, Arguments arguments, Reply reply)
        throws IOException, SQLException;
  }

  private final OlapDataSource source;
  private final Queries queries = new Queries();

  public Api(OlapDataSource source) {
    this.source = source;
  }

  public List<Route> routes() {
    return List.of(
        route(
            "GET",
            "cubes",
            "locale",
            (connection, arguments, reply) ->
                reply.object(json -> new CubeJson(json).cubes(connection))),
        route(
            "GET",
            "cube",
            "catalog cube locale",
            (connection, arguments, reply) ->
                reply.object(json -> new CubeJson(json).cube(cube(connection, arguments)))),
        route(
            "GET",
            "members",
            "catalog cube locale level search offset limit",
            (connection, arguments, reply) ->
                reply.object(
                    json -> new MemberSearch(cube(connection, arguments), arguments).write(json))),
        route(
            "GET",
            "functions",
            "",
            (connection, arguments, reply) ->
                reply.object(json -> new CubeJson(json).functions(connection))),
        route(
            "GET",
            "check",
            "catalog",
            (connection, arguments, reply) ->
                reply.text(
                    Reply.JSON,
                    out ->
                        CheckJson.write(
                            List.of(QuboidCheck.of(connection.getOlapCatalog())), out))),
        route(
            "POST",
            "query",
            "query catalog locale format details explain maxCells id",
            queries::run),
        route(
            "POST",
            "cancel",
            "id",
            (connection, arguments, reply) -> queries.cancel(arguments.required("id"), reply)));
  }

  private Route route(String method, String name, String allowed, Call call) {
    List<String> names = List.of(allowed.split(" ", -1));
    return new Route(
        "/api/" + name,
        method,
        (request, response, callback) -> handle(call, names, request, response, callback));
  }

  private boolean handle(
      Call call, List<String> allowed, Request request, Response response, Callback callback)
      throws SQLException {
    // A connection is not idle while its query runs.
    request.addIdleTimeoutListener(timeout -> false);
    Reply reply = new Reply(response);
    try {
      try (OlapConnection connection = source.getConnection()) {
        Arguments arguments = Arguments.of(request, allowed);
        arguments.locale().ifPresent(connection::setLocale);
        Optional<String> catalog = arguments.optional("catalog");
        if (catalog.isPresent()) {
          connection.setCatalog(catalog.get());
        }
        call.answer(connection, arguments, reply);
      } catch (SQLException | RuntimeException | VirtualMachineError failure) {
        ApiError error = ApiError.of(failure);
        if (response.isCommitted()) {
          throw new IOException("The reply broke off.", failure);
        }
        response.setStatus(error.kind().status);
        response.getHeaders().remove(HttpHeader.CONTENT_DISPOSITION);
        reply.object(error::write);
      }
      callback.succeeded();
    } catch (IOException broken) {
      callback.failed(broken);
    }
    return true;
  }

  /** Without a name, it is the catalog's first. */
  private static Cube cube(OlapConnection connection, Arguments arguments) throws SQLException {
    List<Cube> cubes = connection.getOlapSchema().getCubes();
    String name = arguments.optional("cube").orElse(cubes.get(0).getName());
    return cubes.stream()
        .filter(cube -> cube.getName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "There is no cube \""
                        + name
                        + "\"."
                        + Spelling.suggestion(name, cubes.stream().map(Cube::getName).toList())));
  }
}
