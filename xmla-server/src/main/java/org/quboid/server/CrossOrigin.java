package org.quboid.server;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.CrossOriginHandler;

/** Lets the pages of named sites call the server, as web pivot grids do. */
final class CrossOrigin {
  private CrossOrigin() {}

  static Handler around(Handler routes, List<String> origins) {
    if (origins.isEmpty()) {
      return routes;
    }
    CrossOriginHandler handler = new CrossOriginHandler();
    handler.setAllowedOriginPatterns(
        origins.stream().map(Pattern::quote).collect(Collectors.toSet()));
    handler.setAllowedMethods(Set.of("GET", "HEAD", "POST"));
    handler.setAllowedHeaders(
        Set.of(
            "Accept",
            "Authorization",
            "Content-Encoding",
            "Content-Type",
            "SOAPAction",
            "X-Requested-With"));
    handler.setAllowCredentials(true);
    handler.setDeliverPreflightRequests(false);
    handler.setHandler(routes);
    return handler;
  }
}
