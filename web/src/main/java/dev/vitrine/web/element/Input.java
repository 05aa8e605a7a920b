package dev.vitrine.web.element;

import dev.vitrine.camera.Controls;
import dev.vitrine.viewer.Viewer;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Feeds the browser's pointer, wheel and key events to a viewer's controls. What they do not use is
 * left to the page.
 */
final class Input {
  private static final int PIXELS_PER_LINE = 18;

  /** A trackpad's pinch arrives as a wheel with the control key, in much smaller steps. */
  private static final int PINCH_GAIN = 4;

  private final HTMLElement surface;
  private final Viewer viewer;
  private final Controls controls;

  private interface PointerEvent extends MouseEvent {
    @JSProperty
    int getPointerId();

    @JSProperty
    String getPointerType();

    /** In the surface's own pixels, however the page has scaled or turned it. */
    @JSProperty("offsetX")
    double getExactX();

    @JSProperty("offsetY")
    double getExactY();
  }

  Input(HTMLElement surface, Viewer viewer) {
    this.surface = surface;
    this.viewer = viewer;
    this.controls = viewer.controls();
  }

  void listen() {
    on("pointerdown", event -> press((PointerEvent) event));
    on("pointermove", event -> move((PointerEvent) event));
    on("wheel", event -> wheel((WheelEvent) event));
    on("keydown", event -> key((KeyboardEvent) event));
    on("contextmenu", Event::preventDefault);
    for (String end : List.of("pointerup", "pointercancel")) {
      surface.addEventListener(
          end, event -> controls.release(((PointerEvent) event).getPointerId()));
    }
  }

  private void on(String type, Consumer<Event> handler) {
    surface.addEventListener(
        type,
        event -> {
          if (controls.isEnabled()
              && viewer.loadedModel() != null
              && !viewer.activeCamera().isMounted()) {
            handler.accept(event);
          }
        });
  }

  private void press(PointerEvent event) {
    boolean pans =
        event.getButton() != 0 || event.getShiftKey() || event.getCtrlKey() || event.getMetaKey();
    if ("touch".equals(event.getPointerType())) {
      controls.touch(event.getPointerId(), event.getExactX(), event.getExactY());
    } else {
      controls.press(event.getPointerId(), event.getExactX(), event.getExactY(), pans);
    }
    capture(surface, event.getPointerId());
  }

  private void move(PointerEvent event) {
    if (controls.move(event.getPointerId(), event.getExactX(), event.getExactY())) {
      viewer.handled();
    }
  }

  private void wheel(WheelEvent event) {
    double pixels =
        event.getDeltaY()
            * (event.getDeltaMode() == 0 ? 1 : PIXELS_PER_LINE)
            * (event.getCtrlKey() ? PINCH_GAIN : 1);
    if (controls.wheel(pixels)) {
      consume(event);
    }
  }

  private void key(KeyboardEvent event) {
    boolean shortcut = event.isCtrlKey() || event.isMetaKey() || event.isAltKey();
    if (!shortcut && controls.key(event.getKey(), event.isShiftKey())) {
      consume(event);
    }
  }

  private void consume(Event event) {
    event.preventDefault();
    viewer.handled();
  }

  /** A pointer that a script made up cannot be captured, and need not be. */
  @JSBody(
      params = {"element", "pointer"},
      script = "try { element.setPointerCapture(pointer); } catch (synthetic) { return; }")
  private static native void capture(HTMLElement element, int pointer);
}
