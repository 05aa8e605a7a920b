package dev.vitrine.e2e.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;

/** A browser that takes the commands of W3C WebDriver. Playwright cannot drive a stock one. */
interface WebDriver extends AutoCloseable {
  ObjectMapper JSON = new ObjectMapper();

  /** The commands in use, each with its route over HTTP and its name in Firefox's Marionette. */
  enum Command {
    NAVIGATE("POST", "url", "Navigate"),
    SWITCH_TO_FRAME("POST", "frame", "SwitchToFrame"),
    EXECUTE_ASYNC_SCRIPT("POST", "execute/async", "ExecuteAsyncScript"),
    PERFORM_ACTIONS("POST", "actions", "PerformActions"),
    SET_TIMEOUTS("POST", "timeouts", "SetTimeouts"),
    SET_WINDOW_RECT("POST", "window/rect", "SetWindowRect"),
    TAKE_SCREENSHOT("GET", "screenshot", "TakeScreenshot");

    final String method;
    final String route;
    final String marionetteName;

    Command(String method, String route, String marionetteName) {
      this.method = method;
      this.route = route;
      this.marionetteName = marionetteName;
    }
  }

  /** The command's value. It throws if the browser answers with an error, or not at all. */
  JsonNode send(Command command, Map<String, ?> parameters)
      throws IOException, InterruptedException;

  @Override
  void close();
}
