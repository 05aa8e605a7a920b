package dev.vitrine.animation;

import dev.vitrine.asset.Clip;
import dev.vitrine.scene.Model;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plays a model's clips: a leading one, and any that are appended to it. Until a clip is played or
 * sought, the model keeps its rest pose.
 */
public final class Animator {
  /** Hears how playback goes. */
  public interface Listener {
    void played();

    void paused();

    void looped(int clip, int count);

    void finished();
  }

  private final List<Clip> clips;
  private final PoseWriter poseWriter;
  private final Listener listener;
  private @Nullable Playhead leading;
  private @Nullable Playhead fading;
  private final List<Playhead> appended = new ArrayList<>();

  /** All that have a say in the pose. */
  private List<Playhead> heads = List.of();

  private double timeScale = 1;
  private boolean playing;
  private boolean posing;

  public Animator(Model model, Listener listener) {
    this.clips = model.asset().clips();
    this.poseWriter = new PoseWriter(model);
    this.listener = listener;
    this.leading = clips.isEmpty() ? null : new Playhead(0, clips.get(0));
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
  public void select(int index, double fadeSeconds) {
    if (leading != null && leading.index() != index) {
      fading = playing && posing && fadeSeconds > 0 ? leading : null;
      leading = new Playhead(index, clips.get(index));
      if (fading != null) {
        fading.fade(1, 1, 0);
        fading.leave(fadeSeconds);
        leading.fade(0, 1, fadeSeconds);
      }
      bindClips();
    }
  }

  public void play(double repetitions, boolean pingPong) {
    if (leading != null) {
      leading.repeat(repetitions, pingPong, timeScale < 0);
      leading.speed().move(1, 1, 0);
      if (fading == null) {
        leading.fade(1, 1, 0);
      }
      startPosing();
      playing = true;
      listener.played();
    }
  }

  /**
   * Plays a clip beside the others, and gives its playhead, which is a new one unless the clip is
   * there already. One that finishes holds its last pose, until it is told to leave.
   */
  public Playhead append(int index) {
    playing = true;
    for (Playhead head : heads) {
      if (head.index() == index && !head.equals(fading)) {
        return head;
      }
    }
    Playhead head = new Playhead(index, clips.get(index));
    appended.add(head);
    bindClips();
    return head;
  }

  /** The leading clip too, once it has a say in the pose. */
  public List<Playhead> playheads() {
    return heads;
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
      appended.forEach(head -> head.seek(seconds));
      endFade();
      startPosing();
    }
  }

  public void advance(double seconds) {
    if (!playing) {
      return;
    }
    boolean running = false;
    boolean gone = false;
    for (int i = 0; i < heads.size(); i++) {
      Playhead head = heads.get(i);
      head.advance(seconds, timeScale);
      gone |= head.hasLeft() && !head.equals(leading);
      running |= !head.equals(fading) && !head.isStill();
    }
    if (fading != null && leading != null && (fading.hasLeft() || leading.isFinished())) {
      endFade();
    }
    if (gone) {
      bindClips();
    }
    poseWriter.pose();
    playing = running;
    // A listener may change what plays, which makes a new list.
    List<Playhead> advanced = heads;
    for (int i = 0; i < advanced.size(); i++) {
      if (!advanced.get(i).equals(fading)) {
        advanced.get(i).report(listener);
      }
    }
  }

  private void startPosing() {
    if (!posing) {
      posing = true;
      bindClips();
    }
    poseWriter.pose();
  }

  private void endFade() {
    if (fading != null && leading != null) {
      fading = null;
      leading.fade(1, 1, 0);
      bindClips();
    }
  }

  private void bindClips() {
    heads = new ArrayList<>();
    if (fading != null) {
      heads.add(fading);
    }
    Playhead leader = leading;
    if (posing && leader != null) {
      heads.add(leader);
      appended.removeIf(head -> head.index() == leader.index());
    }
    appended.removeIf(Playhead::hasLeft);
    heads.addAll(appended);
    poseWriter.select(heads);
    poseWriter.pose();
  }
}
