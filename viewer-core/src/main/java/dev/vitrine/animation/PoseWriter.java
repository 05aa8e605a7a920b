package dev.vitrine.animation;

import dev.vitrine.asset.Channel;
import dev.vitrine.scene.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Poses a model by a weighted blend of clips. What no clip animates is at rest. */
final class PoseWriter {
  private final Model model;
  private final Map<Channel.Target, Property> properties = new HashMap<>();
  private final List<Track> tracks = new ArrayList<>();
  private List<Playhead> heads = List.of();

  PoseWriter(Model model) {
    this.model = model;
  }

  /** Chooses the clips to pose by. */
  void select(List<Playhead> chosen) {
    for (Track track : tracks) {
      track.property.restore().run();
    }
    heads = chosen;
    Map<Channel.Target, Track> byTarget = new LinkedHashMap<>();
    for (int head = 0; head < heads.size(); head++) {
      for (Channel channel : heads.get(head).clip().channels()) {
        byTarget.computeIfAbsent(channel.target(), this::newTrack).keys[head] =
            new Keyframes(channel);
      }
    }
    tracks.clear();
    tracks.addAll(byTarget.values());
  }

  void pose() {
    for (int i = 0; i < tracks.size(); i++) {
      Track track = tracks.get(i);
      double total = 0;
      for (int head = 0; head < heads.size(); head++) {
        Keyframes keys = track.keys[head];
        double weight = heads.get(head).weight().value();
        if (keys != null && weight > 0) {
          keys.sample(heads.get(head).time(), track.sample);
          total += weight;
          track.blendIn(track.sample, weight / total);
        }
      }
      if (total < 1) {
        track.blendIn(track.property.rest(), 1 - total);
      }
      track.property.write().accept(track.value);
    }
  }

  private Track newTrack(Channel.Target target) {
    return new Track(
        properties.computeIfAbsent(target, key -> Property.bind(model, key)), heads.size());
  }

  private static final class Track {
    final Property property;
    final float[] value;
    final float[] sample;

    /** For each playhead whose clip animates the property. */
    final @Nullable Keyframes[] keys;

    Track(Property property, int heads) {
      this.property = property;
      this.value = property.rest().clone();
      this.sample = property.rest().clone();
      this.keys = new Keyframes[heads];
    }

    void blendIn(float[] other, double share) {
      if (share < 1) {
        Blending.mix(value, 0, other, 0, share, property.rotation(), value);
      } else {
        System.arraycopy(other, 0, value, 0, value.length);
      }
    }
  }
}
