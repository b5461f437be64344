package org.quboid.store.endpoint;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.QuboidException;

/**
 * One request, with its reply as a stream. Unlike the JDK's own stream, it can be given up while it
 * waits, and closing it ends the request.
 */
final class Exchange extends InputStream {
  private static final long PATIENCE_MILLISECONDS = 20;

  private final Runnable check;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final CompletableFuture<HttpResponse<Void>> response;
  private InputStream chunk = InputStream.nullInputStream();
  private @Nullable End end;

  private sealed interface Event {}

  private record Head(HttpResponse.ResponseInfo head) implements Event {}

  private record Chunk(InputStream bytes) implements Event {}

  private record End(@Nullable Throwable failure) implements Event {}

  /** Sends the request. {@code check} runs often, and throws when waiting is to stop. */
  Exchange(HttpClient client, HttpRequest request, Runnable check) {
    this.check = check;
    response =
        client.sendAsync(
            request,
            head -> {
              events.add(new Head(head));
              return HttpResponse.BodySubscribers.ofByteArrayConsumer(
                  part ->
                      part.ifPresent(
                          bytes -> events.add(new Chunk(new ByteArrayInputStream(bytes)))));
            });
    var unused = response.whenComplete((done, failure) -> events.add(new End(failure)));
  }

  /** Waits for the status and the headers. It is called once, before any reading. */
  HttpResponse.ResponseInfo head() throws IOException {
    if (next() instanceof Head first) {
      return first.head();
    }
    throw new IOException("no reply");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (chunk.available() == 0) {
      if (!(next() instanceof Chunk more)) {
        return -1;
      }
      chunk = more.bytes();
    }
    return chunk.read(target, offset, length);
  }

  @Override
  public void close() {
    response.cancel(true);
  }

  static QuboidException interrupted() {
    Thread.currentThread().interrupt();
    return new QuboidException(
        QuboidException.Kind.CANCELLED, "The query was interrupted.", null, null);
  }

  private Event next() throws IOException {
    Event event = end;
    try {
      while (event == null) {
        check.run();
        event = events.poll(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException stop) {
      throw interrupted();
    }
    if (event instanceof End last) {
      end = last;
      Throwable failure = last.failure();
      if (failure != null) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        throw cause instanceof IOException broken ? broken : new IOException(cause);
      }
    }
    return event;
  }
}
