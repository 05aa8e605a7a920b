package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The server that scripts/run starts. */
class DevServerTest {
  private static Process server;
  private static String origin;

  @BeforeAll
  static void start() throws IOException {
    server =
        new ProcessBuilder("node", Site.PROJECT.resolve("web/build/serve.mjs").toString(), "0")
            .redirectErrorStream(true)
            .start();
    String announcement = server.inputReader().readLine();
    assertThat(announcement).contains("http://127.0.0.1:");
    origin = announcement.replaceAll(".*(http://[^/]+)/.*", "$1");
  }

  @AfterAll
  static void stop() {
    server.destroy();
  }

  private static HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(origin + path)).build(),
            HttpResponse.BodyHandlers.ofByteArray());
  }

  @ParameterizedTest
  @CsvSource({
    "vitrine.js, text/javascript",
    "engine.wasm, application/wasm",
    "samples/koi.glb, model/gltf-binary"
  })
  void sendsTheSitesFilesWithTheirTypes(String file, String type)
      throws IOException, InterruptedException {
    HttpResponse<byte[]> response = get("/" + file + "?v=1");
    assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
    assertThat(response.body()).isEqualTo(Files.readAllBytes(Site.DIST.resolve(file)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/missing.js",
        "/samples",
        "/../../pom.xml",
        "/%2e%2e/%2e%2e/pom.xml",
        "/..%2f..%2fpom.xml",
        "/%00",
        "/%ff"
      })
  void refusesAllElse(String path) throws IOException, InterruptedException {
    assertThat(get(path).statusCode()).isEqualTo(404);
  }
}
