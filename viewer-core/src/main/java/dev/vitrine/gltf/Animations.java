package dev.vitrine.gltf;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.Interpolation;
import dev.vitrine.asset.Clip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads clips. A channel that cannot play is left out with a warning, and the rest still does. */
final class Animations {
  private final ModelDraft model;
  private final Listing nodes;
  private final List<Clip> clips = new ArrayList<>();
  private final Map<Accessor, float[]> checkedTimes = new HashMap<>();

  Animations(ModelDraft model, Listing nodes) {
    this.model = model;
    this.nodes = nodes;
  }

  List<Clip> clips() {
    return clips;
  }

  void read(Property json, Steps steps) {
    String name = json.get("name").label();
    List<Channel> channels = new ArrayList<>();
    clips.add(new Clip(name.isEmpty() ? "animation_" + json.index() : name, channels));
    Listing samplers = new Listing(json.get("samplers"));
    for (Property channel : json.get("channels").items()) {
      steps.add(() -> readChannel(channel, samplers, channels));
    }
  }

  private void readChannel(Property json, Listing samplers, List<Channel> channels) {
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
    Accessor input = model.accessors().get(sampler.get("input"), 1, 1);
    Accessor output = model.accessors().get(sampler.get("output"), 1, 16);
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
    model
        .afterLoading()
        .add(
            () ->
                channels.add(
                    new Channel(target.target(), interpolation, times(input), output.floats())));
  }

  private @Nullable Animatable readTarget(Property json) {
    if (!json.get("node").exists()) {
      return model
          .extensions()
          .first(json, (extension, own) -> extension.readChannelTarget(own, model));
    }
    Animatable target =
        model.targets().ofNode(json.get("node").indexInto(nodes), json.get("path").text());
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
