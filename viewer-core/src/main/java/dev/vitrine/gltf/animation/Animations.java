package dev.vitrine.gltf.animation;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.Interpolation;
import dev.vitrine.asset.Clip;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads clips. A channel that cannot play is left out with a warning, and the rest still does. */
public final class Animations {
  private final Accessors accessors;
  private final AnimationTargets targets;
  private final WorkQueue afterLoading;
  private final Function<Property, @Nullable Animatable> extensionTarget;
  private final IndexedList nodes;
  private final List<Clip> clips = new ArrayList<>();
  private final Map<Accessor, float[]> checkedTimes = new HashMap<>();

  /** {@code extensionTarget} gives what the extensions of a channel's target name, if any do. */
  public Animations(
      IndexedList nodes,
      Accessors accessors,
      AnimationTargets targets,
      Function<Property, @Nullable Animatable> extensionTarget,
      WorkQueue afterLoading) {
    this.accessors = accessors;
    this.targets = targets;
    this.extensionTarget = extensionTarget;
    this.afterLoading = afterLoading;
    this.nodes = nodes;
  }

  public List<Clip> clips() {
    return clips;
  }

  public void read(Property json, WorkQueue steps) {
    String name = json.get("name").label();
    List<Channel> channels = new ArrayList<>();
    clips.add(new Clip(name.isEmpty() ? "animation_" + json.index() : name, channels));
    IndexedList samplers = new IndexedList(json.get("samplers"));
    for (Property channel : json.get("channels").items()) {
      steps.add(() -> readChannel(channel, samplers, channels));
    }
  }

  private void readChannel(Property json, IndexedList samplers, List<Channel> channels) {
    Animatable target = readTarget(json.get("target"));
    if (target == null) {
      return;
    }
    Property sampler = samplers.follow(json.get("sampler"));
    Property mode = sampler.get("interpolation");
    Interpolation interpolation =
        mode.exists()
            ? Interpolation.values()[mode.choice("STEP", "LINEAR", "CUBICSPLINE")]
            : Interpolation.LINEAR;
    Accessor input = accessors.get(sampler.get("input"), 1, 1);
    Accessor output = accessors.get(sampler.get("output"), 1, 16);
    long needed =
        (long) input.count()
            * target.width()
            * (interpolation == Interpolation.CUBIC_SPLINE ? 3 : 1);
    long given = (long) output.count() * output.format().components();
    if (needed == 0 || given != needed) {
      sampler.repaired(
          "has " + given + " numbers for " + input.count() + " keys, which does not fit its target",
          "The channel is left out");
      return;
    }
    target.prepare().run();
    afterLoading.add(
        () ->
            channels.add(
                new Channel(target.target(), interpolation, times(input), output.floats())));
  }

  private @Nullable Animatable readTarget(Property json) {
    if (!json.get("node").exists()) {
      return extensionTarget.apply(json);
    }
    Animatable target = targets.ofNode(json.get("node").indexInto(nodes), json.get("path").text());
    if (target == null) {
      json.get("path").repaired("names nothing that this node has", "The channel is left out");
    }
    return target;
  }

  private float[] times(Accessor input) {
    return checkedTimes.computeIfAbsent(
        input,
        accessor -> {
          float[] given = accessor.floats();
          float[] times = given.clone();
          for (int key = 1; key < times.length; key++) {
            times[key] = Math.max(times[key], times[key - 1]);
          }
          if (Arrays.equals(times, given)) {
            return given;
          }
          accessor
              .json()
              .repaired(
                  "holds key times that run backwards",
                  "Such keys take the time of the one before");
          return times;
        });
  }
}
