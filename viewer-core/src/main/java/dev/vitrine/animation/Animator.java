package dev.vitrine.animation;

import dev.vitrine.asset.Clip;
import dev.vitrine.scene.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays a model's clips. Until a clip is played or sought, the model keeps its rest pose. */
public final class Animator {
  /** Hears how playback goes. */
  public interface Listener {
    void played();

    void paused();

    void looped(int count);

    void finished();
  }

  private final List<Clip> clips;
  private final PoseWriter poseWriter;
  private final Listener listener;
  private @Nullable Playhead leading;
  private @Nullable Playhead fading;
  private double fadeDuration;
  private double fadeElapsed;
  private double timeScale = 1;
  private boolean playing;
  private boolean posing;

  public Animator(Model model, Listener listener) {
    this.clips = model.asset().clips();
    this.poseWriter = new PoseWriter(model);
    this.listener = listener;
    this.leading = clips.isEmpty() ? null : new Playhead(clips.get(0));
  }

  public boolean isPlaying() {
    return playing;
  }

  public double duration() {
    return leading == null ? 0 : leading.duration();
  }

  public double time() {
    return leading == null ? 0 : leading.time();
  }

  public void setTimeScale(double scale) {
    timeScale = scale;
  }

  /** Moves to another clip, which fades in if one is playing. */
  @SuppressWarnings("ReferenceEquality") // Two clips may be alike and still be two.
  public void select(int index, double fadeSeconds) {
    if (leading != null && leading.clip() != clips.get(index)) {
      fading = playing && fadeSeconds > 0 ? leading : null;
      fadeDuration = fadeSeconds;
      fadeElapsed = 0;
      leading = new Playhead(clips.get(index));
      if (posing) {
        bindClips();
        pose();
      }
    }
  }

  public void play(double repetitions, boolean pingPong) {
    if (leading != null) {
      leading.repeat(repetitions, pingPong, timeScale < 0);
      startPosing();
      playing = true;
      listener.played();
    }
  }

  public void pause() {
    if (playing) {
      playing = false;
      listener.paused();
    }
  }

  public void seek(double seconds) {
    if (leading != null) {
      leading.seek(seconds);
      endFade();
      startPosing();
    }
  }

  public void advance(double seconds) {
    Playhead head = leading;
    if (!playing || head == null) {
      return;
    }
    int loopsBefore = head.loops();
    head.advance(seconds * timeScale);
    if (fading != null) {
      fading.advance(seconds * timeScale);
      fadeElapsed += seconds;
    }
    if (fadeElapsed >= fadeDuration || head.isFinished()) {
      endFade();
    }
    pose();
    if (head.isFinished()) {
      playing = false;
      listener.finished();
    } else if (head.loops() != loopsBefore) {
      listener.looped(head.loops());
    }
  }

  private void startPosing() {
    if (!posing) {
      posing = true;
      bindClips();
    }
    pose();
  }

  private void endFade() {
    if (fading != null) {
      fading = null;
      bindClips();
    }
  }

  private void bindClips() {
    poseWriter.select(
        fading == null ? null : fading.clip(), leading == null ? null : leading.clip());
  }

  private void pose() {
    poseWriter.pose(
        fading == null ? 0 : fading.time(),
        time(),
        fading == null ? 1 : fadeElapsed / fadeDuration);
  }
}
