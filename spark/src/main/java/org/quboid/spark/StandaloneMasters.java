package org.quboid.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import org.quboid.cube.QuboidException;

/**
 * Finds a wrong address at once. Spark tries for two minutes, and then does not say what failed.
 */
final class StandaloneMasters {
  private static final String SCHEME = "spark://";
  private static final int PATIENCE_IN_MILLISECONDS = 10_000;

  private StandaloneMasters() {}

  /** Throws unless one of the masters in a URL listens. Other kinds of URL are left to Spark. */
  static void requireOne(String master) {
    if (!master.startsWith(SCHEME)) {
      return;
    }
    IOException last = null;
    for (String address : master.substring(SCHEME.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        socket.connect(parse(address, master), PATIENCE_IN_MILLISECONDS);
        return;
      } catch (IOException failure) {
        last = failure;
      }
    }
    throw QuboidException.store(
        "No Spark master answers at " + master + ". Check the address, and that the master runs.",
        last);
  }

  private static InetSocketAddress parse(String address, String master) {
    try {
      URI uri = new URI(SCHEME + address);
      return new InetSocketAddress(uri.getHost(), uri.getPort());
    } catch (URISyntaxException | IllegalArgumentException failure) {
      throw new QuboidException(
          QuboidException.Kind.INVALID,
          "The Spark master " + master + " is not of the form spark://HOST:PORT.",
          null,
          failure);
    }
  }
}
