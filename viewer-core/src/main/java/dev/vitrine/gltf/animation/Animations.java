package dev.vitrine.gltf.animation;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.Interpolation;
import dev.vitrine.asset.Clip;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads clips. A channel that cannot play is left out with a warning, and the rest still does. */
public final class Animations {
  private final Accessors accessors;
  private final AnimationTargets targets;
  private final List<Surface> surfaces;
  private final WorkQueue afterLoading;
  private final Function<Property, @Nullable Animatable> extensionTarget;
  private final IndexedList nodes;
  private final List<Clip> clips = new ArrayList<>();
  private final Map<Accessor, float[]> checkedTimes = new HashMap<>();

  /**
   * {@code extensionTarget} gives what the extensions of a channel's target name, if any do. {@code
   * surfaces} must be filled in by the time that {@code afterLoading} runs.
   */
  public Animations(
      IndexedList nodes,
      Accessors accessors,
      AnimationTargets targets,
      Function<Property, @Nullable Animatable> extensionTarget,
      List<Surface> surfaces,
      WorkQueue afterLoading) {
    this.surfaces = surfaces;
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
    Set<Channel.Target> taken = new HashSet<>();
    for (Property channel : json.get("channels").items()) {
      steps.add(() -> readChannel(channel, samplers, taken, channels));
    }
  }

  private void readChannel(
      Property json, IndexedList samplers, Set<Channel.Target> taken, List<Channel> channels) {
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
    if (!taken.add(target.target()) && !(target.target() instanceof Channel.NoTarget)) {
      json.repaired("has the same target as an earlier channel", "The later one plays");
    }
    if (interpolation != Interpolation.STEP && isSwitch(target.target())) {
      sampler.repaired("interpolates what can only be on or off", "It steps from key to key");
    }
    target.prepare().run();
    afterLoading.add(
        () -> channels.add(channel(target.target(), interpolation, times(input), output.floats())));
  }

  private Channel channel(
      Channel.Target target, Interpolation interpolation, float[] times, float[] values) {
    if (!isShown(target)) {
      return new Channel(new Channel.NoTarget(), Interpolation.STEP, times, new float[0]);
    }
    if (!isSwitch(target)) {
      return new Channel(target, interpolation, times, values);
    }
    float[] keys = new float[times.length];
    for (int key = 0; key < keys.length; key++) {
      keys[key] = values[interpolation == Interpolation.CUBIC_SPLINE ? 3 * key + 1 : key];
    }
    return new Channel(target, Interpolation.STEP, times, keys);
  }

  /** A material keeps neither a fallback's maps nor those of a feature that is off. */
  private boolean isShown(Channel.Target target) {
    if (target instanceof Channel.UvTarget uv) {
      TextureUse use = surfaces.get(uv.material()).maps().get(uv.map());
      return use != null && use.transform() != null;
    }
    return !(target instanceof Channel.NoTarget);
  }

  private static boolean isSwitch(Channel.Target target) {
    return target instanceof Channel.NodeTarget node && node.part() == Channel.NodePart.VISIBLE;
  }

  private @Nullable Animatable readTarget(Property json) {
    // Some exporters name the node beside a pointer to it.
    if (!json.get("node").exists() || json.get("path").label().equals("pointer")) {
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
