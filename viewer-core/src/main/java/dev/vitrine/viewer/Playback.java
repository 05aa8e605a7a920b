package dev.vitrine.viewer;

import dev.vitrine.asset.Asset;
import dev.vitrine.camera.Amounts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which clip the host wants played, and how. It outlasts a model, and applies to each that arrives.
 */
public final class Playback {
  public static final double DEFAULT_CROSSFADE_MILLISECONDS = 300;

  private @Nullable LoadedModel shown;
  private @Nullable String clip;
  private boolean autoplay;
  private double crossfadeSeconds = DEFAULT_CROSSFADE_MILLISECONDS / 1000;
  private double timeScale = 1;

  Playback() {}

  /** A clip that has no name is called after its number. */
  public static List<String> clipNames(Asset asset) {
    List<String> names = new ArrayList<>();
    asset
        .clips()
        .forEach(
            clip -> names.add(clip.name().isEmpty() ? "animation_" + names.size() : clip.name()));
    return names;
  }

  /** A clip goes by its name, or failing that by its number. */
  public void setClip(@Nullable String name) {
    clip = name;
    selectClip();
  }

  public void setAutoplay(boolean value) {
    autoplay = value;
    autoplay();
  }

  public void setCrossfade(double milliseconds) {
    crossfadeSeconds = milliseconds / 1000;
  }

  public void setTimeScale(double scale) {
    timeScale = scale;
    selectClip();
  }

  void adopt(@Nullable LoadedModel loaded) {
    shown = loaded;
    selectClip();
  }

  /** Starts the clip, if that is wanted. */
  void autoplay() {
    if (shown != null && autoplay && !shown.animator().isPlaying()) {
      shown.animator().play(Double.POSITIVE_INFINITY, false);
    }
  }

  private void selectClip() {
    if (shown == null) {
      return;
    }
    List<String> names = clipNames(shown.model().asset());
    int index = clip == null ? 0 : names.indexOf(clip);
    if (index < 0) {
      index = (int) Amounts.number(clip, 0);
    }
    shown.animator().setTimeScale(timeScale);
    shown.animator().select(index >= 0 && index < names.size() ? index : 0, crossfadeSeconds);
  }
}
