package dev.vitrine.animation;

import dev.vitrine.asset.Clip;

/** A position in a clip that repeats, forwards or to and fro, and the clip's say in the pose. */
public final class Playhead {
  private final Ramp weight = new Ramp();
  private final Ramp speed = new Ramp();
  private final int index;
  private final Clip clip;
  private final double duration;
  private double repetitions = Double.POSITIVE_INFINITY;
  private boolean pingPong;
  private double time;
  private int direction = 1;

  /** How often an end of the clip has been passed. */
  private int loops;

  private boolean finished;
  private boolean leaving;
  private boolean reachedAnEnd;

  Playhead(int index, Clip clip) {
    this.index = index;
    this.clip = clip;
    this.duration = clip.duration();
  }

  /** Against those of the other clips. What the weights lack of one goes to the rest pose. */
  public Ramp weight() {
    return weight;
  }

  /** On top of the animator's time scale. */
  public Ramp speed() {
    return speed;
  }

  /** Of its clip in the asset. */
  public int index() {
    return index;
  }

  /** Whether it has neither finished nor been told to fade away. */
  public boolean isRunning() {
    return !finished && !leaving;
  }

  /** Moves the weight as {@link Ramp#move} does. */
  public void fade(double from, double to, double seconds) {
    weight.move(from, to, seconds);
    leaving = false;
  }

  /** Fades to nothing, and is then dropped. */
  public void leave(double seconds) {
    weight.move(Double.NaN, 0, seconds);
    leaving = true;
  }

  Clip clip() {
    return clip;
  }

  public double duration() {
    return duration;
  }

  public double time() {
    return time;
  }

  boolean isFinished() {
    return finished;
  }

  /** Counts repetitions from here on; a finished clip starts over. */
  public void repeat(double times, boolean toAndFro, boolean backwards) {
    repetitions = times;
    pingPong = toAndFro;
    loops = 0;
    reachedAnEnd = false;
    if (finished || !toAndFro) {
      direction = 1;
    }
    if (finished || (backwards && time == 0)) {
      time = backwards ? duration : 0;
    }
    finished = false;
  }

  public void seek(double seconds) {
    finished = false;
    time =
        seconds > duration && duration > 0
            ? seconds % duration
            : Math.max(0, Math.min(seconds, duration));
  }

  /** Whether a fade has taken all of its weight. */
  boolean hasLeft() {
    return leaving && !weight.isMoving();
  }

  /** Whether time would change nothing. */
  boolean isStill() {
    return finished && !(leaving && weight.isMoving());
  }

  /** Tells of an end of the clip that the last step has reached. */
  void report(Animator.Listener listener) {
    boolean news = reachedAnEnd;
    reachedAnEnd = false;
    if (news && finished) {
      listener.finished();
    } else if (news) {
      listener.looped(index, loops);
    }
  }

  /** Fades and warps take their own seconds, whatever the scale. */
  void advance(double seconds, double timeScale) {
    weight.advance(seconds);
    speed.advance(seconds);
    if (finished || duration == 0) {
      reachedAnEnd = !finished && repetitions != Double.POSITIVE_INFINITY;
      finished |= reachedAnEnd;
      return;
    }
    time += seconds * timeScale * speed.value() * direction;
    if (time >= 0 && time <= duration) {
      return;
    }
    reachedAnEnd = true;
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
