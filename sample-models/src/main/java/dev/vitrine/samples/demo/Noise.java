package dev.vitrine.samples.demo;

import dev.vitrine.samples.Rgba;
import org.joml.SimplexNoise;

/** The raw material of procedural textures. */
final class Noise {
  static final double TURN = 2 * Math.PI;

  private Noise() {}

  /** Three octaves, roughly from -1 to 1. */
  static double at(double x, double y, double z) {
    double sum = 0;
    for (int scale = 1; scale <= 4; scale *= 2) {
      sum +=
          SimplexNoise.noise((float) x * scale, (float) y * scale, (float) z * scale + scale)
              / scale;
    }
    return sum / 1.5;
  }

  /** Noise with no seam where u wraps around. */
  static double around(double u, double v, double acrossU, double alongV) {
    double radius = acrossU / TURN;
    return at(radius * Math.cos(TURN * u), v * alongV, radius * Math.sin(TURN * u));
  }

  /**
   * The distance, in cells, to the nearest of some scattered points. It repeats with the unit
   * square.
   */
  static double cells(double u, double v, int columns, int rows) {
    double nearest = 2;
    for (int i = 0; i < 9; i++) {
      int x = (int) Math.floor(u * columns) + i % 3 - 1;
      int y = (int) Math.floor(v * rows) + i / 3 - 1;
      int cell = Math.floorMod(x, columns) + columns * Math.floorMod(y, rows);
      double dx = x + random(2 * cell) - u * columns;
      double dy = y + random(2 * cell + 1) - v * rows;
      nearest = Math.min(nearest, dx * dx + dy * dy);
    }
    return Math.sqrt(nearest);
  }

  /** Oiled walnut whose grain runs along v. */
  static Rgba walnut(double u, double v) {
    double rings = 22 * u + 1.6 * at(2.5 * u, 0.7 * v, 0);
    double late = Math.pow(rings - Math.floor(rings), 2);
    return Rgba.hex(0x6E4529)
        .mix(Rgba.hex(0x382012), saturate(0.3 + 0.4 * late + 0.25 * at(90 * u, 4 * v, 5)));
  }

  /** Pale marble with grey veins. */
  static Rgba marble(double u, double v) {
    double vein =
        Math.abs(
            Math.sin(5 * u + 3 * v + 1.5 * at(1.6 * u, 1.6 * v, 2) + 0.25 * at(9 * u, 9 * v, 4)));
    double cloud = 0.12 * at(4 * u, 4 * v, 9);
    return Rgba.hex(0xE2DDD3)
        .mix(Rgba.hex(0x857F78), saturate(0.1 + cloud + 0.55 * Math.exp(-9 * vein)));
  }

  /** Rises smoothly from 0 to 1 as x goes from one edge to the other. */
  static double ramp(double from, double to, double x) {
    double t = saturate((x - from) / (to - from));
    return t * t * (3 - 2 * t);
  }

  static double saturate(double x) {
    return Math.max(0, Math.min(1, x));
  }

  private static double random(int seed) {
    long bits = (seed + 1L) * 0x9E3779B97F4A7C15L;
    return (((bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 11) * 0x1p-53;
  }
}
