package dev.vitrine.e2e.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves one file as a static host does, ranges included. One byte of it can be held back. */
public final class RangeHost implements HttpHandler {
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d+)-(\\d*)");

  private final byte[] file;
  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> goesOn = new CompletableFuture<>();
  private int heldByte = -1;

  /** The bytes that were asked for, up to but not including {@code end}. */
  public record Request(String method, int start, int end) {}

  public RangeHost(byte[] file) {
    this.file = file.clone();
  }

  /** Any response that comes to this byte waits there, for {@link #release} or {@link #hangUp}. */
  public RangeHost holdingAt(int offset) {
    heldByte = offset;
    return this;
  }

  public void release() {
    goesOn.complete(true);
  }

  public void hangUp() {
    goesOn.complete(false);
  }

  public List<Request> requests() {
    return List.copyOf(requests);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Matcher range = RANGE.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
    boolean partial = range.matches();
    int start = partial ? Integer.parseInt(range.group(1)) : 0;
    int end =
        partial && !range.group(2).isEmpty() ? Integer.parseInt(range.group(2)) + 1 : file.length;
    requests.add(new Request(exchange.getRequestMethod(), start, end));
    exchange.getResponseHeaders().set("Accept-Ranges", "bytes");
    exchange.getResponseHeaders().set("ETag", "\"" + Arrays.hashCode(file) + "\"");
    if (partial) {
      exchange
          .getResponseHeaders()
          .set("Content-Range", "bytes " + start + "-" + (end - 1) + "/" + file.length);
    }
    exchange.sendResponseHeaders(partial ? 206 : 200, end - start);
    int pause = start <= heldByte && heldByte < end ? heldByte : end;
    exchange.getResponseBody().write(file, start, pause - start);
    exchange.getResponseBody().flush();
    try {
      if (pause < end && goesOn.get()) {
        exchange.getResponseBody().write(file, pause, end - pause);
      }
    } catch (InterruptedException | ExecutionException siteClosed) {
      Thread.currentThread().interrupt();
    }
  }
}
