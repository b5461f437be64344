package org.quboid.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.quboid.web.Api;
import org.quboid.web.Assets;
import org.quboid.xmla.XmlaService;

/** Sends each request to what serves its path. */
final class Routes extends Handler.Abstract {
  private static final String XMLA_PATH = "/xmla";

  private record Route(List<String> methods, Request.Handler handler) {}

  private final Map<String, Route> routes = new HashMap<>();
  private final Assets assets = new Assets();

  Routes(XmlaService service, Api api) {
    Route xmla = new Route(List.of("POST"), new XmlaRoute(service));
    routes.put(XMLA_PATH, xmla);
    routes.put(XMLA_PATH + "/", xmla);
    routes.put(
        "/health", readable((request, response, callback) -> send("ok\n", response, callback)));
    api.routes()
        .forEach(
            call -> routes.put(call.path(), new Route(List.of(call.method()), call.handler())));
  }

  /** Returns the address as the client knows it, which a wildcard host would not be. */
  static String xmlaAddress(Request request) {
    return HttpURI.build(request.getHttpURI(), XMLA_PATH, null, null).asString();
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    response.getHeaders().put("X-Content-Type-Options", "nosniff");
    String path = Request.getPathInContext(request);
    Route route =
        routes.containsKey(path)
            ? routes.get(path)
            : assets.at(path).map(Routes::readable).orElse(null);
    if (route == null) {
      response.setStatus(HttpStatus.NOT_FOUND_404);
      return send("There is nothing here.\n" + directions(request), response, callback);
    }
    if (!route.methods().contains(request.getMethod())) {
      String methods = String.join(", ", route.methods());
      response.setStatus(HttpStatus.METHOD_NOT_ALLOWED_405);
      response.getHeaders().put(HttpHeader.ALLOW, methods);
      return send(
          "This address takes only " + methods + ".\n" + directions(request), response, callback);
    }
    return route.handler().handle(request, response, callback);
  }

  private static String directions(Request request) {
    return "This is Quboid. Point your XMLA client at " + xmlaAddress(request) + "\n";
  }

  private static Route readable(Request.Handler handler) {
    return new Route(List.of("GET", "HEAD"), handler);
  }

  private static boolean send(String text, Response response, Callback callback) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
    Content.Sink.write(response, true, text, callback);
    return true;
  }
}
