package dev.vitrine.e2e.harness;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Real input, sent through the browser as a person's would be. Places are CSS pixels of the page.
 */
public final class Gestures {
  private static final int STEPS = 4;

  /** A straight movement of the mouse or of one finger. */
  public record Stroke(double fromX, double fromY, double toX, double toY) {
    private Map<String, Object> touchPoint(int id, double t) {
      return Map.of("id", id, "x", fromX + (toX - fromX) * t, "y", fromY + (toY - fromY) * t);
    }
  }

  private final Page page;

  Gestures(Page page) {
    this.page = page;
  }

  public void drag(Stroke stroke) {
    drag(MouseButton.LEFT, stroke);
  }

  public void drag(MouseButton button, Stroke stroke) {
    Mouse mouse = page.mouse();
    mouse.move(stroke.fromX, stroke.fromY);
    mouse.down(new Mouse.DownOptions().setButton(button));
    mouse.move(stroke.toX, stroke.toY, new Mouse.MoveOptions().setSteps(STEPS));
    mouse.up(new Mouse.UpOptions().setButton(button));
  }

  /** Turns the wheel over the middle of the page; a positive amount is towards the person. */
  public void wheel(double amount) {
    page.mouse().move(page.viewportSize().width / 2.0, page.viewportSize().height / 2.0);
    page.mouse().wheel(0, amount);
    awaitDelivery();
  }

  /** Moves one finger for each stroke, all at once. */
  public void touch(Stroke... fingers) {
    CDPSession session = page.context().newCDPSession(page);
    for (int step = 0; step <= STEPS; step++) {
      double t = (double) step / STEPS;
      var points =
          IntStream.range(0, fingers.length).mapToObj(id -> fingers[id].touchPoint(id, t)).toList();
      send(
          session,
          "Input.dispatchTouchEvent",
          Map.of("type", step == 0 ? "touchStart" : "touchMove", "touchPoints", points));
    }
    send(session, "Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    awaitDelivery();
    session.detach();
  }

  /** Presses keys such as {@code Tab} or {@code Shift+ArrowLeft}, one after another. */
  public void press(String... keys) {
    Arrays.stream(keys).forEach(page.keyboard()::press);
  }

  /** Drops files and folders from the disk on the middle of the page. */
  public void drop(Path... entries) {
    List<String> files =
        Arrays.stream(entries).map(entry -> entry.toAbsolutePath().toString()).toList();
    Map<String, Object> data = Map.of("items", List.of(), "files", files, "dragOperationsMask", 1);
    page.evaluate("window.dropped = false, addEventListener('drop', () => dropped = true, true)");
    // Just after a navigation Chromium now and then gives the page no event of a synthetic drag.
    for (int attempt = 0; attempt < 5; attempt++) {
      dragIn(data);
      if ((Boolean) page.evaluate("harness.frames(5).then(() => dropped)")) {
        return;
      }
    }
    throw new AssertionError("The page got no drop event");
  }

  private void dragIn(Map<String, Object> data) {
    CDPSession session = page.context().newCDPSession(page);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      send(
          session,
          "Input.dispatchDragEvent",
          Map.of(
              "type",
              type,
              "x",
              page.viewportSize().width / 2,
              "y",
              page.viewportSize().height / 2,
              "data",
              data));
    }
  }

  /** Writes files, by their relative paths, into an empty folder, and drops what is at its top. */
  public void drop(Path folder, Map<String, byte[]> files) {
    try {
      for (var file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    drop(
        files.keySet().stream()
            .map(name -> folder.resolve(Path.of(name).getName(0)))
            .distinct()
            .sorted()
            .toArray(Path[]::new));
  }

  /** The browser hands wheel and touch events to the page with its next frame. */
  private void awaitDelivery() {
    page.evaluate("harness.frames(2)");
  }

  private static void send(CDPSession session, String method, Map<String, Object> parameters) {
    session.send(method, new Gson().toJsonTree(parameters).getAsJsonObject());
  }
}
