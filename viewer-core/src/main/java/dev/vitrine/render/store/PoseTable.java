package dev.vitrine.render.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Skeleton;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The morph weights and joint matrices of a whole scene, in one texture, so that a crowd is one
 * upload and can be instanced. A pose is a header (how many targets are active, and where its
 * joints start) and then each active target with its weight. A joint is three rows.
 */
public final class PoseTable implements Resource {
  private final List<Pose> poses = new ArrayList<>();
  private final List<Joints> palettes = new ArrayList<>();
  private final IdentityHashMap<MeshRenderer, Pose> byRenderer = new IdentityHashMap<>();
  private final @Nullable FloatTable table;
  private final Matrix4d scratch = new Matrix4d();

  private record Pose(MeshRenderer renderer, int start, int firstJoint) {}

  private record Joints(Skeleton skeleton, int start) {}

  public PoseTable(Device device, Scene scene, ParameterScope readers) {
    IdentityHashMap<Skeleton, Joints> bySkeleton = new IdentityHashMap<>();
    int size = 0;
    for (MeshRenderer renderer : scene.renderers()) {
      Skeleton skeleton = null;
      for (int part = 0; skeleton == null && part < renderer.shapes().size(); part++) {
        skeleton = renderer.skeleton(part);
      }
      if (skeleton != null && !bySkeleton.containsKey(skeleton)) {
        Joints joints = new Joints(skeleton, size);
        bySkeleton.put(skeleton, joints);
        palettes.add(joints);
        size += 3 * skeleton.joints().size();
      }
      if (skeleton != null || renderer.morphWeights().length > 0) {
        Pose pose =
            new Pose(
                renderer,
                size,
                skeleton == null ? 0 : requireNonNull(bySkeleton.get(skeleton)).start());
        poses.add(pose);
        byRenderer.put(renderer, pose);
        size += 1 + renderer.morphWeights().length;
      }
    }
    this.table = size == 0 ? null : new FloatTable(device, size);
    if (table != null) {
      readers.setTexture("PoseTable", table.texture(), Sampler.EXACT);
    }
  }

  int startOf(MeshRenderer renderer) {
    Pose pose = table == null ? null : byRenderer.get(renderer);
    return pose == null ? 0 : pose.start();
  }

  public void write(Vector3dc origin) {
    if (table == null) {
      return;
    }
    for (int i = 0; i < palettes.size(); i++) {
      Skeleton skeleton = palettes.get(i).skeleton();
      for (int joint = 0; joint < skeleton.joints().size(); joint++) {
        InstanceTable.writeRows(
            skeleton.matrix(joint, scratch),
            origin,
            table.values(),
            (palettes.get(i).start() + 3 * joint) * 4);
      }
    }
    for (int i = 0; i < poses.size(); i++) {
      writeWeights(poses.get(i), table.values());
    }
    table.upload();
  }

  private static void writeWeights(Pose pose, float[] values) {
    float[] weights = pose.renderer().morphWeights();
    int header = pose.start() * 4;
    int active = 0;
    for (int target = 0; target < weights.length; target++) {
      if (weights[target] != 0) {
        active++;
        values[header + active * 4] = (float) target;
        values[header + active * 4 + 1] = weights[target];
      }
    }
    values[header] = (float) active;
    values[header + 1] = (float) pose.firstJoint();
  }

  @Override
  public void dispose() {
    if (table != null) {
      table.texture().dispose();
    }
  }
}
