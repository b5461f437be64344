package org.quboid.cql;

import org.quboid.algebra.QueryContext;
import org.quboid.cube.Warning;

/** Takes the warnings about one step of a program. */
record Notes(String title, QueryContext context) {
  void warn(String code, Token token, String message) {
    context.warn(new Warning(code, token.place() + ": " + title + ": " + message));
  }
}
