package dev.vitrine.e2e.harness;

import java.util.List;

/** An open page, as far as every browser can be driven. Places are CSS pixels. */
interface Tab extends AutoCloseable {
  void open(String url);

  /** Calls the source of a JavaScript function on a JSON value, and awaits its result. */
  Object call(String function, Object argument);

  /** The page as a person sees it. */
  Snapshot screenshot();

  /** Presses the mouse's main button, moves, and lets go. Without a movement that is a click. */
  void drag(Gestures.Stroke stroke);

  /** The exceptions and rejections that the page has left uncaught since the last call. */
  List<String> takeUncaught();

  boolean isOpen();

  @Override
  void close();
}
