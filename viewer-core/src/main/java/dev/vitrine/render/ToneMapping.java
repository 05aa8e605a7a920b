package dev.vitrine.render;

/** How scene light is fitted to a display. */
public enum ToneMapping {
  NEUTRAL,
  ACES,
  AGX,
  NONE
}
