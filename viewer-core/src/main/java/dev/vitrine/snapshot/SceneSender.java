package dev.vitrine.snapshot;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.export.SurfaceMessages;
import dev.vitrine.material.Parameters;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentElements;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.render.store.LightTable;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Skeleton;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Describes what a model shows at this moment. {@link SentScene} reads it, and does the work. */
public final class SceneSender {
  private final List<Message> shapes = new ArrayList<>();
  private final IdentityHashMap<Geometry, Integer> rigidShapes = new IdentityHashMap<>();
  private final Matrix4d scratch = new Matrix4d();

  /** Matrices are sent relative to the middle of the model, where floats are enough. */
  private final Vector3d origin = new Vector3d();

  private SceneSender() {}

  /** Its shapes, where they are drawn, and its lights. */
  public static Message describe(Model model) {
    model.scene().update();
    return new SceneSender().scene(model);
  }

  /** Each of its materials, as far as an animation has changed it too. */
  public static List<Message> materials(Model model) {
    List<Message> materials = new ArrayList<>();
    model.materials().forEach(each -> materials.add(SurfaceMessages.describe(each.standing())));
    return materials;
  }

  private Message scene(Model model) {
    Box bounds = model.scene().bounds();
    bounds.center(origin);
    List<Message> draws = new ArrayList<>();
    for (int node = 0; node < model.asset().nodes().size(); node++) {
      MeshRenderer mesh = model.mesh(node);
      for (int part = 0; mesh != null && mesh.isShown() && part < mesh.shapes().size(); part++) {
        draws.add(
            new Message()
                .with("name", model.entity(node).name())
                .with("shape", shapeIndex(mesh, part))
                .with("material", model.materialIndex(mesh.material(part)))
                .with("instances", matrices(mesh.instanceCount(), at -> mesh.world(at, scratch))));
      }
    }
    Parameters lit = new Parameters();
    LightTable lights = new LightTable(model.scene(), lit);
    lights.select();
    lights.write(origin);
    return new Message()
        .with("draws", draws)
        .with("shapes", shapes)
        .with("lights", Bytes.ofFloats(requireNonNull(lit.get("LightRows"))))
        .with("sphere", origin.x, origin.y, origin.z, bounds.radius());
  }

  /** Geometry that nothing bends is sent once, however many nodes show it. */
  private int shapeIndex(MeshRenderer mesh, int part) {
    Geometry geometry = mesh.shapes().get(part).geometry();
    Skeleton skeleton = mesh.skeleton(part);
    Integer known = skeleton == null ? rigidShapes.get(geometry) : null;
    if (known != null) {
      return known;
    }
    int[] corners = geometry.drawn().toPlaces(geometry.triangleCorners());
    Message shape = new Message().with("corners", Bytes.ofInts(corners));
    int index = shapes.size();
    shapes.add(shape);
    // No part has a use for points or lines.
    if (corners.length == 0) {
      return index;
    }
    addStream(shape, "positions", geometry, geometry.positions());
    addStream(shape, "normals", geometry, geometry.normals());
    addStream(shape, "tangents", geometry, geometry.tangents());
    addStream(shape, "colors", geometry, geometry.colors());
    for (int set = 0; set < geometry.texCoords().size(); set++) {
      addStream(shape, "uv" + set, geometry, geometry.texCoords().get(set));
    }
    List<Message> morphs = new ArrayList<>();
    float[] weights = mesh.morphWeights();
    for (int at = 0; at < Math.min(weights.length, geometry.morphTargets().size()); at++) {
      if (weights[at] != 0) {
        Geometry.MorphTarget target = geometry.morphTargets().get(at);
        Message offsets = new Message().with("weight", weights[at]);
        addStream(offsets, "positions", geometry, target.positions());
        addStream(offsets, "normals", geometry, target.normals());
        addStream(offsets, "tangents", geometry, target.tangents());
        addStream(offsets, "colors", geometry, target.colors());
        target.texCoords().forEach((set, uv) -> addStream(offsets, "uv" + set, geometry, uv));
        morphs.add(offsets);
      }
    }
    if (skeleton != null) {
      shape.with("bones", matrices(skeleton.joints().size(), at -> skeleton.matrix(at, scratch)));
      for (int set = 0; set < geometry.influences().size(); set++) {
        addStream(shape, "joints" + set, geometry, geometry.influences().get(set).joints());
        addStream(shape, "weights" + set, geometry, geometry.influences().get(set).weights());
      }
    } else if (geometry.morphTargets().isEmpty()) {
      rigidShapes.put(geometry, index);
    }
    shape.with("morphs", morphs).with("tangentsGenerated", geometry.tangentsGenerated() ? 1 : 0);
    return index;
  }

  private static void addStream(
      Message shape, String key, Geometry geometry, @Nullable Elements stream) {
    if (stream != null) {
      shape.with(key, SentElements.describe(geometry.drawn().select(stream)));
    }
  }

  /** The upper three rows of each. */
  private Bytes matrices(int count, IntFunction<Matrix4dc> matrixAt) {
    float[] rows = new float[count * 12];
    for (int at = 0; at < count; at++) {
      InstanceTable.writeRows(matrixAt.apply(at), origin, rows, at * 12);
    }
    return Bytes.ofFloats(rows);
  }
}
