package dev.vitrine.render.frame;

import dev.vitrine.material.Directives;
import dev.vitrine.render.settings.ToneMapping;

/** What the numbers in a frame's picture mean. Each is a case of tone-mapping.glsl. */
public enum ColorSpace {
  /**
   * Tone mapped and encoded by each shader, which saves a pass and antialiases bright edges best.
   */
  DISPLAY,
  /** Exposed light, tone mapped at the end: the truest to blend in. */
  SCENE_LINEAR,
  /**
   * Tone mapped by each shader, and encoded at the end. It blends what is lit with what is unlit,
   * and fits in eight bits where there are no floats to draw into.
   */
  DISPLAY_LINEAR;

  /** For the shaders that draw the picture. */
  public Directives drawing(ToneMapping curve) {
    return new Directives()
        .enable("LINEAR_TARGET", this != DISPLAY)
        .enable("TONE_MAPPED_TARGET", this != SCENE_LINEAR)
        .enable(directiveOf(curve), this != SCENE_LINEAR);
  }

  /** For the one that finishes it. */
  public Directives finishing(ToneMapping curve) {
    return new Directives()
        .enable("LINEAR_TARGET", this != DISPLAY)
        .enable(directiveOf(curve), this == SCENE_LINEAR);
  }

  private static String directiveOf(ToneMapping curve) {
    return "TONE_MAPPING_" + curve.name();
  }
}
