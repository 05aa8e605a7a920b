package dev.vitrine.e2e.harness;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.e2e.harness.WebDriver.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * A page in WebKit or Firefox. The run has one browser with one window, so a new page closes the
 * one before. A window cannot be as small as a stage or a phone, so the page is in a frame.
 */
final class WebDriverTab implements Tab {
  private static final String CALL = Visit.resource("webdriver-call.js");

  private static WebDriver browser;
  private static WebDriverTab shown;

  private final Site site;
  private final int width;
  private final int height;
  private final List<String> uncaught = new ArrayList<>();

  WebDriverTab(Site site, int width, int height, List<String> initScripts) {
    this.site = site;
    this.width = width;
    this.height = height;
    site.startPagesWith(Visit.resource("uncaught.js") + String.join("\n;", initScripts));
  }

  @Override
  public void open(String url) {
    if (shown != null) {
      shown.close();
    }
    String frame =
        "<!doctype html><body style='margin: 0'><iframe style='display: block; border: 0' allowfullscreen width=%d height=%d src=\"%s\"></iframe>"
            .formatted(width, height, Visit.escape(url));
    String window = site.serve("/window.html", frame.getBytes(StandardCharsets.UTF_8));
    send(Command.NAVIGATE, Map.of("url", window));
    send(Command.SWITCH_TO_FRAME, Map.of("id", 0));
    shown = this;
  }

  @Override
  public Object call(String function, Object argument) {
    try {
      List<String> arguments = List.of(function, WebDriver.JSON.writeValueAsString(argument));
      JsonNode text =
          command(Command.EXECUTE_ASYNC_SCRIPT, Map.of("script", CALL, "args", arguments));
      JsonNode answer = WebDriver.JSON.readTree(text.asText());
      if (answer.has("thrown")) {
        throw new IllegalStateException(answer.get("thrown").asText());
      }
      return WebDriver.JSON.treeToValue(answer.get("value"), Object.class);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Snapshot screenshot() {
    String png = command(Command.TAKE_SCREENSHOT, Map.of()).asText();
    return Snapshot.decode(Base64.getDecoder().decode(png)).corner(width, height);
  }

  @Override
  public void drag(Gestures.Stroke stroke) {
    List<Map<String, ?>> actions =
        List.of(
            moveTo(stroke.fromX(), stroke.fromY()),
            Map.of("type", "pointerDown", "button", 0),
            moveTo(stroke.toX(), stroke.toY()),
            Map.of("type", "pointerUp", "button", 0));
    Map<String, ?> mouse = Map.of("type", "pointer", "id", "mouse", "actions", actions);
    command(Command.PERFORM_ACTIONS, Map.of("actions", List.of(mouse)));
  }

  @Override
  public List<String> takeUncaught() {
    collectUncaught();
    List<String> taken = List.copyOf(uncaught);
    uncaught.clear();
    return taken;
  }

  @Override
  public boolean isOpen() {
    return shown == this;
  }

  @Override
  public void close() {
    if (isOpen()) {
      collectUncaught();
      shown = null;
      send(Command.NAVIGATE, Map.of("url", "about:blank"));
    }
  }

  private void collectUncaught() {
    if (isOpen()) {
      ((List<?>) call("() => takeUncaught()", null)).forEach(error -> uncaught.add((String) error));
    }
  }

  private static Map<String, ?> moveTo(double x, double y) {
    return Map.of("type", "pointerMove", "duration", 0, "x", Math.round(x), "y", Math.round(y));
  }

  private JsonNode command(Command command, Map<String, ?> parameters) {
    if (!isOpen()) {
      throw new IllegalStateException("The page has crashed, or another has taken its place");
    }
    return send(command, parameters);
  }

  /** A browser that fails is ended, so that a crash fails one test and not all that follow. */
  private static JsonNode send(Command command, Map<String, ?> parameters) {
    try {
      if (browser == null) {
        launch();
      }
      return browser.send(command, parameters);
    } catch (IOException | InterruptedException e) {
      if (browser != null) {
        browser.close();
      }
      browser = null;
      shown = null;
      throw new IllegalStateException(BrowserEngine.CURRENT + " failed: " + e.getMessage(), e);
    }
  }

  private static void launch() throws IOException, InterruptedException {
    browser = BrowserEngine.CURRENT == BrowserEngine.WEBKIT ? new WebKitGtk() : new Firefox();
    browser.send(
        Command.SET_TIMEOUTS, Map.of("script", ViewerPage.PATIENCE.multipliedBy(2).toMillis()));
    browser.send(Command.SET_WINDOW_RECT, Map.of("width", Desktop.WIDTH, "height", Desktop.HEIGHT));
  }
}
