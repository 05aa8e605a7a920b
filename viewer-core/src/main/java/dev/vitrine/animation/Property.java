package dev.vitrine.animation;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.scene.CameraMount;
import dev.vitrine.scene.LightSource;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One animated value of a model.
 *
 * @param rest the value that the file gives it
 * @param restore puts that value back, at its full precision
 */
record Property(float[] rest, boolean rotation, Consumer<float[]> write, Runnable restore) {
  private static Property of(float[] rest, Consumer<float[]> write) {
    return new Property(rest, false, write, () -> write.accept(rest));
  }

  /** Must be called while the target has its rest value. */
  static Property bind(Model model, Channel.Target target) {
    if (target instanceof Channel.NoTarget) {
      return of(new float[0], value -> {});
    }
    if (target instanceof Channel.NodeTarget node) {
      return ofNode(model, node);
    }
    if (target instanceof Channel.MorphWeightTarget weight) {
      return ofMorphWeights(model, weight.node(), weight.index(), 1);
    }
    if (target instanceof Channel.SurfaceTarget surface) {
      SurfaceMaterial material = model.materials().get(surface.material());
      float[] rest = material.value(surface.value());
      // An index of zero marks a converted specular-glossiness material, which no clip may change.
      boolean fixed = surface.value() == SurfaceValue.IOR && rest[0] == 0;
      return of(rest, fixed ? value -> {} : value -> material.setValue(surface.value(), value));
    }
    if (target instanceof Channel.UvTarget uv) {
      return ofUv(model.materials().get(uv.material()), uv);
    }
    return target instanceof Channel.LightTarget light
        ? ofLight(model, light)
        : ofLens(model, (Channel.LensTarget) target);
  }

  private static Property ofNode(Model model, Channel.NodeTarget target) {
    Transform transform = model.transform(target.node());
    Transform.Parts rest = transform.restParts();
    Node node = model.asset().nodes().get(target.node());
    return switch (target.part()) {
      case TRANSLATION -> ofVector(rest.translation(), () -> transform.edit().translation());
      case SCALE -> ofVector(rest.scale(), () -> transform.edit().scale());
      case ROTATION ->
          new Property(
              new float[] {
                (float) rest.rotation().x,
                (float) rest.rotation().y,
                (float) rest.rotation().z,
                (float) rest.rotation().w
              },
              true,
              value ->
                  transform
                      .edit()
                      .rotation()
                      .set(value[0], value[1], value[2], value[3])
                      .normalize(),
              () -> transform.edit().rotation().set(rest.rotation()));
      case MORPH_WEIGHTS -> ofMorphWeights(model, target.node(), 0, node.morphWeights().length);
      case VISIBLE ->
          of(
              new float[] {node.visible() ? 1 : 0},
              value -> transform.setHidden(Transform.Hider.MODEL, value[0] == 0));
    };
  }

  private static Property ofVector(Vector3dc rest, Supplier<Vector3d> edited) {
    return new Property(
        new float[] {(float) rest.x(), (float) rest.y(), (float) rest.z()},
        false,
        value -> edited.get().set(value[0], value[1], value[2]),
        () -> edited.get().set(rest));
  }

  private static Property ofMorphWeights(Model model, int node, int first, int count) {
    MeshRenderer renderer = model.entity(node).find(MeshRenderer.class);
    float[] rest =
        Arrays.copyOfRange(model.asset().nodes().get(node).morphWeights(), first, first + count);
    return of(
        rest,
        value -> {
          for (int i = 0; renderer != null && i < count; i++) {
            renderer.setMorphWeight(first + i, value[i]);
          }
        });
  }

  private static Property ofUv(SurfaceMaterial material, Channel.UvTarget target) {
    // The map may have been taken off since the file was read.
    TextureUse use = material.surface().maps().getOrDefault(target.map(), TextureUse.PLAIN);
    TextureUse.UvTransform rest =
        use.transform() != null ? use.transform() : TextureUse.UvTransform.IDENTITY;
    float[] numbers =
        switch (target.part()) {
          case OFFSET -> new float[] {rest.offsetU(), rest.offsetV()};
          case ROTATION -> new float[] {rest.rotation()};
          case SCALE -> new float[] {rest.scaleU(), rest.scaleV()};
        };
    return of(numbers, value -> material.setUvTransform(target.map(), target.part(), value));
  }

  private static Property ofLight(Model model, Channel.LightTarget target) {
    List<LightSource> sources = new ArrayList<>();
    for (int node = 0; node < model.asset().nodes().size(); node++) {
      if (model.asset().nodes().get(node).light() == target.light()) {
        sources.add(requireNonNull(model.entity(node).find(LightSource.class)));
      }
    }
    float[] rest =
        new LightSource(model.asset().lights().get(target.light())).value(target.value());
    return of(
        rest,
        value -> {
          for (int i = 0; i < sources.size(); i++) {
            sources.get(i).setValue(target.value(), value);
          }
        });
  }

  private static Property ofLens(Model model, Channel.LensTarget target) {
    List<CameraMount> mounts = new ArrayList<>();
    for (int node = 0; node < model.asset().nodes().size(); node++) {
      if (model.asset().nodes().get(node).camera() == target.camera()) {
        mounts.add(requireNonNull(model.entity(node).find(CameraMount.class)));
      }
    }
    float[] rest = {
      model.asset().cameras().get(target.camera()).values().getOrDefault(target.value(), 0f)
    };
    return of(
        rest,
        value -> {
          for (int i = 0; i < mounts.size(); i++) {
            mounts.get(i).setValue(target.value(), value[0]);
          }
        });
  }
}
