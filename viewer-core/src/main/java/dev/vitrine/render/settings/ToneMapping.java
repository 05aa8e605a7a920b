package dev.vitrine.render.settings;

/** How scene light is fitted to a display. */
public enum ToneMapping {
  NEUTRAL,
  ACES,
  AGX,
  REINHARD,
  CINEON,
  NONE
}
