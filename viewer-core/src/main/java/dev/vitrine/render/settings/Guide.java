package dev.vitrine.render.settings;

/** Lines that can be drawn along with a model. */
public enum Guide {
  GRID,
  AXES,
  BOUNDS,
  SKELETON;

  int bit() {
    return 1 << ordinal();
  }
}
