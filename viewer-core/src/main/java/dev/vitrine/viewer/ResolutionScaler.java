package dev.vitrine.viewer;

/**
 * Chooses the share of the full resolution that a frame gets. While anything moves it falls until
 * frames keep pace, and it is whole again at rest. The share that kept pace serves the next motion.
 */
final class ResolutionScaler {
  static final double DEFAULT_FLOOR = 0.5;

  /** A phone that saves power gives thirty frames a second however little is drawn. */
  private static final double SLOW_MILLISECONDS = 36;

  /** So far below the slow that one step up does not lead to one step down. */
  private static final double QUICK_MILLISECONDS = 18;

  /** One stall is not a slow GPU. */
  private static final double LONGEST_COUNTED_MILLISECONDS = 80;

  private static final double WEIGHT_OF_A_FRAME = 0.15;
  private static final double STEP = Math.sqrt(2.0 / 3);
  private static final double LEAST_FLOOR = 0.1;

  /** Pointers pause between their events, and the picture should not pump. */
  private static final double QUIET_MILLISECONDS = 120;

  private double floor = DEFAULT_FLOOR;
  private double paced = 1;
  private double average = QUICK_MILLISECONDS;
  private double lastTick = Double.NaN;
  private double quietSince = Double.NaN;
  private double drawn = 1;
  private boolean timing;
  private boolean moving;

  void setFloor(double share) {
    floor = Math.max(LEAST_FLOOR, Math.min(share, 1));
    paced = Math.max(paced, floor);
  }

  /**
   * To be called at each tick of the clock, with whether the picture has changed since the last.
   */
  void tick(double milliseconds, boolean changed) {
    if (timing) {
      count(milliseconds - lastTick);
    }
    timing = false;
    boolean watched = !Double.isNaN(lastTick);
    if (changed || Double.isNaN(quietSince)) {
      quietSince = changed ? Double.NaN : milliseconds;
    }
    moving = watched && (changed || (drawn < 1 && milliseconds - quietSince < QUIET_MILLISECONDS));
    lastTick = changed || moving ? milliseconds : Double.NaN;
  }

  /** Forgets the motion, since no frames are being drawn. */
  void stop() {
    lastTick = Double.NaN;
    timing = false;
    moving = false;
  }

  /** Whether it needs the next tick, to time a frame or to see the motion end. */
  boolean isWatching() {
    return !Double.isNaN(lastTick);
  }

  double share() {
    return moving ? paced : 1;
  }

  /**
   * A frame that was the first of its size had its buffers to make, and says nothing of the pace.
   */
  void noteDrawn(double share) {
    timing = isWatching() && share == paced && share == drawn;
    drawn = share;
  }

  private void count(double milliseconds) {
    average += WEIGHT_OF_A_FRAME * (Math.min(milliseconds, LONGEST_COUNTED_MILLISECONDS) - average);
    double wanted = paced;
    if (average > SLOW_MILLISECONDS) {
      wanted = Math.max(paced * STEP, floor);
    } else if (average < QUICK_MILLISECONDS) {
      wanted = paced / STEP > STEP + 0.1 ? 1 : paced / STEP;
    }
    if (wanted != paced) {
      paced = wanted;
      average = (SLOW_MILLISECONDS + QUICK_MILLISECONDS) / 2;
    }
  }
}
