package dev.vitrine.e2e.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;

/** WebKitGTK's MiniBrowser, which has Safari's engine, behind {@code WebKitWebDriver}. */
final class WebKitGtk implements WebDriver {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Desktop desktop = new Desktop("webkit");
  private final int port = freePort();
  private final String session;

  WebKitGtk() throws IOException, InterruptedException {
    desktop.start("WebKitWebDriver", "--host=127.0.0.1", "--port=" + port);
    desktop.whenUp(() -> request("GET", "/status", Map.of()));
    String proxy = "127.0.0.1:" + desktop.proxyPort();
    Map<String, Object> wanted =
        Map.of(
            "proxy",
            Map.of(
                "proxyType",
                "manual",
                "httpProxy",
                proxy,
                "sslProxy",
                proxy,
                "noProxy",
                List.of("127.0.0.1")));
    JsonNode started =
        request("POST", "/session", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    session = "/session/" + started.get("sessionId").asText() + "/";
  }

  @Override
  public JsonNode send(Command command, Map<String, ?> parameters)
      throws IOException, InterruptedException {
    return request(command.method, session + command.route, parameters);
  }

  @Override
  public void close() {
    desktop.close();
  }

  private JsonNode request(String method, String path, Map<String, ?> parameters)
      throws IOException, InterruptedException {
    var body =
        method.equals("GET")
            ? BodyPublishers.noBody()
            : BodyPublishers.ofByteArray(JSON.writeValueAsBytes(parameters));
    var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    var response =
        http.send(request.method(method, body).build(), HttpResponse.BodyHandlers.ofByteArray());
    JsonNode value = JSON.readTree(response.body()).path("value");
    if (response.statusCode() != 200) {
      throw new IOException(value.path("error").asText() + ": " + value.path("message").asText());
    }
    return value;
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
