package dev.vitrine.part;

import dev.vitrine.gpu.Resource;

/**
 * A part that draws. It runs on the page, with a material system of its own on the engine's GPU,
 * and lasts no longer than that device. Called from a pass that has the picture open, it only
 * draws; called between passes, it may run passes of its own.
 */
public interface Painter extends Resource {
  /**
   * Answers at once, or throws a failure. Bytes are shared, not copied. The textures and targets of
   * a request are lent: they stay the engine's to dispose, and an answer can hold none.
   */
  Message call(Message request);
}
