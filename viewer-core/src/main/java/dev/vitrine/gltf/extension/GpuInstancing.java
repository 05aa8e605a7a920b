package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Placement;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.node.NodeDraft;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Many copies of a node's mesh, each with its own transform. */
final class GpuInstancing implements Extension {
  @Override
  public String name() {
    return "EXT_mesh_gpu_instancing";
  }

  @Override
  public void readNode(Property own, NodeDraft node, ModelDraft model) {
    Property attributes = own.get("attributes");
    Part translations = Part.of(attributes.get("TRANSLATION"), model, 0, 0, 0);
    Part rotations = Part.of(attributes.get("ROTATION"), model, 0, 0, 0, 1);
    Part scales = Part.of(attributes.get("SCALE"), model, 1, 1, 1);
    int count = Math.max(translations.count(), Math.max(rotations.count(), scales.count()));
    for (Part part : List.of(translations, rotations, scales)) {
      if (part.accessor() != null && part.count() != count) {
        throw attributes.invalid("refers to accessors of different lengths");
      }
    }
    model.reserveInstances(own, count);
    List<Placement> instances = new ArrayList<>(count);
    node.setInstances(instances);
    model
        .afterLoading()
        .addRanges(
            count,
            (first, length) -> {
              for (int i = first; i < first + length; i++) {
                instances.add(
                    new Placement.Parts(
                        translations.vector(i),
                        NodeDraft.rotation(
                            rotations.at(i, 0),
                            rotations.at(i, 1),
                            rotations.at(i, 2),
                            rotations.at(i, 3)),
                        scales.vector(i)));
              }
            });
  }

  private record Part(@Nullable Accessor accessor, float[] fallback) {
    static Part of(Property reference, ModelDraft model, float... fallback) {
      return new Part(
          reference.exists()
              ? model.accessors().get(reference, fallback.length, fallback.length)
              : null,
          fallback);
    }

    int count() {
      return accessor == null ? 0 : accessor.count();
    }

    float at(int instance, int component) {
      return accessor == null
          ? fallback[component]
          : accessor.floats()[instance * fallback.length + component];
    }

    Vector3d vector(int instance) {
      return new Vector3d(at(instance, 0), at(instance, 1), at(instance, 2));
    }
  }
}
