package dev.vitrine.web.element;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** The part of the element that exists before the engine does: see shell.js. */
public interface Shell extends JSObject {
  @JSProperty
  HTMLElement getElement();

  /** Holds the canvas, and takes the input. */
  @JSProperty
  HTMLElement getSurface();

  /** With any zoom or scale that the page applies. */
  double pixelRatio();

  /** Dispatches an event, and shows what it means for the progress bar and the message. */
  void announce(String type, JSObject detail);

  /** A new picture is on screen. */
  void rendered();
}
