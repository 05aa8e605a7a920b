package dev.vitrine.e2e.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A loopback origin that serves the built site at its root, and whatever a test adds. */
public final class Site implements AutoCloseable {
  public static final Path PROJECT =
      Path.of(System.getProperty("vitrine.root", "..")).toAbsolutePath().normalize();
  public static final Path DIST = PROJECT.resolve("web/target/dist");

  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "js",
          "text/javascript",
          "mjs",
          "text/javascript",
          "css",
          "text/css",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "wasm",
          "application/wasm");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final Map<String, String> headers = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;
  private volatile String firstScript = "";

  public Site() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  /** The absolute URL of a path that starts with a slash. */
  public String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** Serves bytes at a path, written without percent-encoding, and gives their URL. */
  public String serve(String path, byte[] body) {
    return handle(path, exchange -> send(exchange, path, body));
  }

  /** Serves files in a folder such as {@code /models/}. */
  public void serve(String folder, Map<String, byte[]> files) {
    files.forEach((name, body) -> serve(folder + name, body));
  }

  public String refuse(String path, int status) {
    return handle(path, exchange -> exchange.sendResponseHeaders(status, -1));
  }

  public String redirect(String path, String location) {
    return handle(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Location", location);
          exchange.sendResponseHeaders(302, -1);
        });
  }

  /** Sends the first bytes of a body, and the rest only when the returned action is run. */
  public Runnable stall(String path, byte[] body, int sentAtOnce) {
    var released = new CountDownLatch(1);
    handle(
        path,
        exchange -> {
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body, 0, sentAtOnce);
          exchange.getResponseBody().flush();
          try {
            released.await();
            exchange.getResponseBody().write(body, sentAtOnce, body.length - sentAtOnce);
          } catch (InterruptedException siteClosed) {
            Thread.currentThread().interrupt();
          }
        });
    return released::countDown;
  }

  /** Answers a path in any way. The exchange is closed afterwards. */
  public String handle(String path, HttpHandler handler) {
    handlers.put(path, handler);
    return url(path);
  }

  /**
   * Adds a header to every response: a Content-Security-Policy, say, or leave for other origins.
   */
  public Site header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  /** Has every page run a script before its own, for browsers whose drivers cannot. */
  void startPagesWith(String script) {
    serve("/first.js", script.getBytes(StandardCharsets.UTF_8));
    firstScript = "<script src=/first.js></script>";
  }

  /** The path and query of each request so far. */
  public List<String> requests() {
    return List.copyOf(requests);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.add(exchange.getRequestURI().toString());
      headers.forEach(exchange.getResponseHeaders()::set);
      handlers
          .getOrDefault(exchange.getRequestURI().getPath(), this::sendBuiltFile)
          .handle(exchange);
    }
  }

  private void sendBuiltFile(HttpExchange exchange) throws IOException {
    Path file = DIST.resolve("." + exchange.getRequestURI().getPath()).normalize();
    if (file.startsWith(DIST) && Files.isRegularFile(file)) {
      send(exchange, file.toString(), Files.readAllBytes(file));
    } else {
      exchange.sendResponseHeaders(404, -1);
    }
  }

  private void send(HttpExchange exchange, String name, byte[] content) throws IOException {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    byte[] body = extension.equals("html") ? withFirstScript(content) : content;
    exchange
        .getResponseHeaders()
        .set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
    exchange.sendResponseHeaders(200, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  private byte[] withFirstScript(byte[] html) {
    return new String(html, StandardCharsets.UTF_8)
        .replaceFirst("(?i)^(<!doctype html>)?", "$0" + firstScript)
        .getBytes(StandardCharsets.UTF_8);
  }
}
