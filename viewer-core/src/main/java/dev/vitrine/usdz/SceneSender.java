package dev.vitrine.usdz;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentElements;
import dev.vitrine.render.store.InstanceTable;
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
final class SceneSender {
  private final List<Message> shapes = new ArrayList<>();
  private final IdentityHashMap<Geometry, Integer> rigidShapes = new IdentityHashMap<>();
  private final Matrix4d scratch = new Matrix4d();

  /** Matrices are sent relative to the middle of the model, where floats are enough. */
  private final Vector3d origin = new Vector3d();

  private SceneSender() {}

  static Message describe(Model model) {
    model.scene().update();
    return new SceneSender().scene(model);
  }

  private Message scene(Model model) {
    Box bounds = new Box();
    for (MeshRenderer mesh : model.scene().renderers()) {
      if (mesh.isShown()) {
        mesh.addBounds(scratch, bounds);
      }
    }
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
    List<Message> materials = new ArrayList<>();
    model.materials().forEach(material -> materials.add(material(material)));
    return new Message().with("draws", draws).with("shapes", shapes).with("materials", materials);
  }

  /** Geometry that nothing bends is sent once, however many nodes show it. */
  private int shapeIndex(MeshRenderer mesh, int part) {
    Geometry geometry = mesh.shapes().get(part).geometry();
    Skeleton skeleton = mesh.skeleton(part);
    Integer known = skeleton == null ? rigidShapes.get(geometry) : null;
    if (known != null) {
      return known;
    }
    Message shape = new Message();
    addStream(shape, "positions", geometry, geometry.positions());
    addStream(shape, "normals", geometry, geometry.normals());
    addStream(shape, "colors", geometry, geometry.colors());
    for (int set = 0; set < geometry.texCoords().size(); set++) {
      addStream(shape, "uv" + set, geometry, geometry.texCoords().get(set));
    }
    float[] weights = mesh.morphWeights();
    for (int at = 0; at < Math.min(weights.length, geometry.morphTargets().size()); at++) {
      if (weights[at] != 0) {
        addStream(shape, "positions" + at, geometry, geometry.morphTargets().get(at).positions());
        addStream(shape, "normals" + at, geometry, geometry.morphTargets().get(at).normals());
      }
    }
    if (skeleton != null) {
      shape.with("bones", matrices(skeleton.joints().size(), at -> skeleton.matrix(at, scratch)));
      for (int set = 0; set < geometry.influences().size(); set++) {
        addStream(shape, "joints" + set, geometry, geometry.influences().get(set).joints());
        addStream(shape, "weights" + set, geometry, geometry.influences().get(set).weights());
      }
    } else if (geometry.morphTargets().isEmpty()) {
      rigidShapes.put(geometry, shapes.size());
    }
    int[] corners = geometry.drawn().toPlaces(geometry.triangleCorners());
    shapes.add(shape.with("corners", Bytes.ofInts(corners)).with("morphWeights", floats(weights)));
    return shapes.size() - 1;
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

  private static Message material(SurfaceMaterial material) {
    Surface surface = material.surface();
    Message values = new Message();
    for (SurfaceValue value : SurfaceValue.values()) {
      values.with(value.name(), floats(material.value(value)));
    }
    Message features = new Message();
    surface.features().forEach(feature -> features.with(feature.name(), 1));
    Message maps = new Message();
    surface.maps().forEach((map, use) -> maps.with(map.name(), textureUse(use)));
    return new Message()
        .with("name", surface.name())
        .with("coverage", surface.coverage().ordinal())
        .with("doubleSided", surface.doubleSided() ? 1 : 0)
        .with("features", features)
        .with("values", values)
        .with("maps", maps);
  }

  private static Message textureUse(TextureUse use) {
    TextureUse.UvTransform uv =
        use.transform() != null ? use.transform() : TextureUse.UvTransform.IDENTITY;
    return new Message()
        .with("image", use.image())
        .with("texCoord", use.texCoord())
        .with("wrapU", use.sampler().wrapU().ordinal())
        .with("wrapV", use.sampler().wrapV().ordinal())
        .with("uv", floats(uv.offsetU(), uv.offsetV(), uv.rotation(), uv.scaleU(), uv.scaleV()));
  }

  private static Bytes floats(float... numbers) {
    return Bytes.ofFloats(numbers);
  }
}
