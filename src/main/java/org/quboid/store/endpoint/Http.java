package org.quboid.store.endpoint;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.quboid.algebra.QueryContext;
import org.quboid.config.EndpointSettings;
import org.quboid.cube.QuboidException;

/** Sends requests to one address, with time-outs, redirects and retries. */
final class Http {
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

  private final Address address;
  private final EndpointSettings settings;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

  /** Makes something of the reply that the redirects led to. It runs again for each retry. */
  interface Receiver<T> {
    T read(URI target, HttpResponse.ResponseInfo head, InputStream body) throws IOException;
  }

  /** A failure that another attempt may not meet. */
  private static final class Setback extends Exception {
    private final QuboidException failure;
    private final Duration wanted;

    Setback(QuboidException failure, Duration wanted) {
      super(failure);
      this.failure = failure;
      this.wanted = wanted;
    }
  }

  Http(Address address, EndpointSettings settings) {
    this.address = address;
    this.settings = settings;
  }

  <T> T send(HttpRequest.Builder request, Receiver<T> receiver, QueryContext context) {
    for (int attempt = 0; ; attempt++) {
      try {
        return attempt(request, receiver, context);
      } catch (Setback setback) {
        context.check();
        if (attempt == settings.retries()) {
          throw setback.failure;
        }
        long wanted = Math.max(setback.wanted.toMillis(), 100L << attempt);
        pause(Math.min(wanted, LONGEST_PAUSE.toMillis()), context);
      }
    }
  }

  private <T> T attempt(HttpRequest.Builder request, Receiver<T> receiver, QueryContext context)
      throws Setback {
    long started = System.nanoTime();
    Runnable check =
        () -> {
          context.check();
          if (System.nanoTime() - started > settings.timeout().toNanos()) {
            throw address.timeout(
                "did not answer within " + settings.timeout().toSeconds() + " s.");
          }
        };
    URI target = request.build().uri();
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      check.run();
      try (Exchange exchange = new Exchange(client, addressed(request, target), check)) {
        HttpResponse.ResponseInfo head = exchange.head();
        if (PASSING.contains(head.statusCode())) {
          throw setback(target, head, exchange);
        }
        if (!REDIRECTS.contains(head.statusCode())) {
          return receiver.read(target, head, exchange);
        }
        target = redirected(target, head.headers());
      } catch (IOException broken) {
        throw new Setback(address.failure(describe(broken)), Duration.ZERO);
      }
    }
    throw address.failure("redirects more than " + MOST_REDIRECTS + " times.");
  }

  private HttpRequest addressed(HttpRequest.Builder original, URI target) {
    HttpRequest.Builder request = original.copy().uri(target).header("User-Agent", "Quboid");
    address.authorizationFor(target).ifPresent(value -> request.header("Authorization", value));
    return request.build();
  }

  private Setback setback(URI target, HttpResponse.ResponseInfo head, InputStream body)
      throws IOException {
    QuboidException refusal = Refusals.of(address, target, head, body);
    if (refusal.kind() != QuboidException.Kind.STORE) {
      throw refusal;
    }
    String wanted = head.headers().firstValue("Retry-After").orElse("");
    return new Setback(
        refusal, Duration.ofSeconds(wanted.matches("[0-9]{1,9}") ? Long.parseLong(wanted) : 0));
  }

  private URI redirected(URI from, HttpHeaders headers) {
    try {
      URI target = from.resolve(headers.firstValue("Location").orElse("none:none"));
      if (Address.isSecure(from) && !Address.isSecure(target)) {
        throw address.failure("redirects from HTTPS to a URL without it, which is not followed.");
      }
      if (Address.isHttp(target) && target.getHost() != null) {
        return target;
      }
    } catch (IllegalArgumentException noUrl) {
      throw address.failure("redirects to something that is no URL.");
    }
    throw address.failure("redirects to something that is no HTTP URL.");
  }

  private String describe(IOException failure) {
    if (failure instanceof HttpConnectTimeoutException) {
      return "cannot be reached: connecting timed out.";
    }
    if (failure instanceof ConnectException) {
      return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
              .anyMatch(UnresolvedAddressException.class::isInstance)
          ? "cannot be reached: its host is unknown."
          : "cannot be reached: the connection was refused. Is the server running, and on that port?";
    }
    return (failure instanceof SSLException
            ? "cannot be reached securely: "
            : "broke off its reply, which is no answer: ")
        + address.withoutSecrets(String.valueOf(failure.getMessage()))
        + ".";
  }

  private static void pause(long milliseconds, QueryContext context) {
    long wait =
        context
            .timeLeft()
            .map(left -> Math.min(left.toMillis() + 1, milliseconds))
            .orElse(milliseconds);
    CountDownLatch cancelled = new CountDownLatch(1);
    try (QueryContext.Registration unused = context.onCancel(cancelled::countDown)) {
      boolean unusedEarly = cancelled.await(wait, TimeUnit.MILLISECONDS);
    } catch (InterruptedException stop) {
      throw Exchange.interrupted();
    }
  }
}
