package dev.vitrine.animation;

import dev.vitrine.asset.Clip;

/** A position in a clip that repeats, forwards or to and fro. */
final class Playhead {
  private final Clip clip;
  private final double duration;
  private double repetitions = Double.POSITIVE_INFINITY;
  private boolean pingPong;
  private double time;
  private int direction = 1;
  private int loops;
  private boolean finished;

  Playhead(Clip clip) {
    this.clip = clip;
    this.duration = clip.duration();
  }

  Clip clip() {
    return clip;
  }

  double duration() {
    return duration;
  }

  double time() {
    return time;
  }

  /** How often an end of the clip has been passed. */
  int loops() {
    return loops;
  }

  boolean isFinished() {
    return finished;
  }

  /** Counts repetitions from here on; a finished clip starts over. */
  void repeat(double times, boolean toAndFro, boolean backwards) {
    repetitions = times;
    pingPong = toAndFro;
    loops = 0;
    if (finished || !toAndFro) {
      direction = 1;
    }
    if (finished || (backwards && time == 0)) {
      time = backwards ? duration : 0;
    }
    finished = false;
  }

  void seek(double seconds) {
    finished = false;
    time =
        seconds > duration && duration > 0
            ? seconds % duration
            : Math.max(0, Math.min(seconds, duration));
  }

  void advance(double seconds) {
    if (finished || duration == 0) {
      finished |= repetitions != Double.POSITIVE_INFINITY;
      return;
    }
    time += seconds * direction;
    if (time >= 0 && time <= duration) {
      return;
    }
    double laps = Math.floor(time / duration);
    double passes = Math.min(Math.abs(laps), repetitions - loops);
    boolean odd = passes % 2 == 1;
    finished = loops + passes >= repetitions;
    if (finished) {
      boolean atEnd = (laps > 0) == (!pingPong || odd);
      time = atEnd ? duration : 0;
      return;
    }
    loops += (int) passes;
    time -= laps * duration;
    if (pingPong && odd) {
      direction = -direction;
      time = duration - time;
    }
  }
}
