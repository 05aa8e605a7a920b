package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.Playback;
import dev.vitrine.viewer.attribute.Attribute.Flag;
import dev.vitrine.viewer.attribute.Attribute.Numeric;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;

/** Which clip plays. */
final class AnimationAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Text("animation-name", (viewer, name) -> viewer.playback().setClip(name)),
          new Flag("autoplay", (viewer, on) -> viewer.playback().setAutoplay(on)),
          new Numeric(
              "animation-crossfade-duration",
              Playback.DEFAULT_CROSSFADE_MILLISECONDS,
              (viewer, duration) -> viewer.playback().setCrossfade(duration)));

  private AnimationAttributes() {}
}
