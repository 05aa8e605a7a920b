package dev.vitrine.animation;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Clip;
import dev.vitrine.scene.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Poses a model by one clip, or by a blend of two. What neither clip animates is at rest. */
final class PoseWriter {
  private final Model model;
  private final Map<Channel.Target, Property> properties = new HashMap<>();
  private final List<Track> tracks = new ArrayList<>();

  PoseWriter(Model model) {
    this.model = model;
  }

  /** Chooses the clips to pose by; {@code fading} gives way to {@code leading}. */
  void select(@Nullable Clip fading, @Nullable Clip leading) {
    for (Track track : tracks) {
      track.property.restore().run();
    }
    Map<Channel.Target, Track> byTarget = new LinkedHashMap<>();
    for (Channel channel : fading == null ? List.<Channel>of() : fading.channels()) {
      byTarget.computeIfAbsent(channel.target(), this::newTrack).fading = new Keyframes(channel);
    }
    for (Channel channel : leading == null ? List.<Channel>of() : leading.channels()) {
      byTarget.computeIfAbsent(channel.target(), this::newTrack).leading = new Keyframes(channel);
    }
    tracks.clear();
    tracks.addAll(byTarget.values());
  }

  void pose(double fadingTime, double leadingTime, double leadingShare) {
    for (int i = 0; i < tracks.size(); i++) {
      Track track = tracks.get(i);
      track.sample(track.leading, leadingTime, track.value);
      if (leadingShare < 1) {
        track.sample(track.fading, fadingTime, track.fadingValue);
        Blending.mix(
            track.fadingValue,
            0,
            track.value,
            0,
            leadingShare,
            track.property.rotation(),
            track.value);
      }
      track.property.write().accept(track.value);
    }
  }

  private Track newTrack(Channel.Target target) {
    return new Track(properties.computeIfAbsent(target, key -> Property.bind(model, key)));
  }

  private static final class Track {
    final Property property;
    final float[] value;
    final float[] fadingValue;
    @Nullable Keyframes fading;
    @Nullable Keyframes leading;

    Track(Property property) {
      this.property = property;
      this.value = property.rest().clone();
      this.fadingValue = property.rest().clone();
    }

    void sample(@Nullable Keyframes keys, double time, float[] dest) {
      if (keys == null) {
        System.arraycopy(property.rest(), 0, dest, 0, dest.length);
      } else {
        keys.sample(time, dest);
      }
    }
  }
}
