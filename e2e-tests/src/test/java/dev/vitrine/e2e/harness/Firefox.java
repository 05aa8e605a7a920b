package dev.vitrine.e2e.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Firefox over Marionette, its own form of WebDriver, since Debian has no geckodriver. A message is
 * its length, a colon, and a JSON array.
 */
final class Firefox implements WebDriver {
  private static final int COMMAND = 0;

  private final Desktop desktop = new Desktop("firefox");
  private final Socket socket;
  private final InputStream answers;
  private int sent;

  Firefox() throws IOException, InterruptedException {
    Path profile = Files.createDirectory(desktop.home().resolve("profile"));
    Files.writeString(
        profile.resolve("user.js"),
        Visit.resource("firefox-preferences.js")
            .replace("PROXY_PORT", Integer.toString(desktop.proxyPort())));
    Path program =
        Stream.of("firefox-esr", "firefox")
            .flatMap(Chromium::onPath)
            .findFirst()
            .orElseThrow(() -> new IOException("Neither firefox-esr nor firefox is on the PATH"));
    desktop.start(
        program.toString(), "--marionette", "--no-remote", "--profile", profile.toString());

    socket = desktop.whenUp(() -> new Socket("127.0.0.1", portIn(profile)));
    socket.setTcpNoDelay(true);
    socket.setSoTimeout((int) ViewerPage.PATIENCE.multipliedBy(3).toMillis());
    answers = new BufferedInputStream(socket.getInputStream());
    // It greets first.
    receive();
    send("NewSession", Map.of());
  }

  @Override
  public JsonNode send(Command command, Map<String, ?> parameters) throws IOException {
    // Marionette's screenshot is of the whole document, unless it is told otherwise.
    return send(
        command.marionetteName,
        command == Command.TAKE_SCREENSHOT ? Map.of("full", false) : parameters);
  }

  @Override
  public void close() {
    desktop.close();
  }

  private JsonNode send(String name, Map<String, ?> parameters) throws IOException {
    byte[] json = JSON.writeValueAsBytes(List.of(COMMAND, ++sent, "WebDriver:" + name, parameters));
    socket.getOutputStream().write((json.length + ":").getBytes(StandardCharsets.US_ASCII));
    socket.getOutputStream().write(json);
    JsonNode answer = receive();
    JsonNode error = answer.get(2);
    if (!error.isNull()) {
      throw new IOException(error.path("error").asText() + ": " + error.path("message").asText());
    }
    return answer.get(3).path("value");
  }

  private JsonNode receive() throws IOException {
    int length = 0;
    for (int digit = answers.read(); digit != ':'; digit = answers.read()) {
      if (digit < 0) {
        throw new EOFException("Firefox has quit");
      }
      length = 10 * length + digit - '0';
    }
    return JSON.readTree(answers.readNBytes(length));
  }

  /** Firefox picks a free port, and writes it to a file. */
  private static int portIn(Path profile) throws IOException {
    String port = Files.readString(profile.resolve("MarionetteActivePort")).strip();
    if (port.isEmpty()) {
      throw new EOFException("The port has not been written yet");
    }
    return Integer.parseInt(port);
  }
}
