package dev.vitrine.usdz;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentElements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A scene as the part has it: what {@link SceneSender} described, read as it is needed. */
record SentScene(List<Message> sentDraws, List<Message> shapes, List<Message> materials) {
  /** Triangles in one material, at each of some places. */
  record Draw(String name, int shape, int material, List<Matrix4dc> instances) {}

  static SentScene in(Message job) {
    return new SentScene(job.children("draws"), job.children("shapes"), job.children("materials"));
  }

  /** Without points and lines, which Quick Look does not draw. */
  List<Draw> draws() {
    List<Draw> draws = new ArrayList<>();
    for (Message draw : sentDraws) {
      Message shape = shapes.get(draw.number("shape"));
      if (shape.bytes("corners").length() > 0) {
        // Joints carry a skinned shape all the way to the world.
        List<Matrix4dc> instances =
            shape.has("bones") ? List.of(new Matrix4d()) : matrices(draw, "instances");
        draws.add(
            new Draw(draw.text("name"), draw.number("shape"), draw.number("material"), instances));
      }
    }
    return draws;
  }

  /** A shape as it is morphed and skinned, with the coordinates that its material reads. */
  TriangleMesh mesh(int index, List<UvSet> uvSets) {
    Message shape = shapes.get(index);
    float[] points = morphed(shape, "positions");
    List<float[]> uvs = new ArrayList<>();
    for (UvSet set : uvSets) {
      String key = "uv" + set.texCoord();
      uvs.add(
          set.toSt(
              shape.has(key) ? stream(shape, key).toFloats() : new float[points.length / 3 * 2]));
    }
    TriangleMesh mesh =
        new TriangleMesh(
            points,
            shape.has("normals") ? morphed(shape, "normals") : null,
            colors(shape),
            uvs,
            Elements.packed(shape.bytes("corners"), 1, ComponentType.UNSIGNED_INT, false).toInts());
    return shape.has("bones") ? mesh.transformed(skin(shape)::matrixOf) : mesh;
  }

  Surface surface(int index) {
    Message material = materials.get(index);
    List<Surface.Feature> features = new ArrayList<>(List.of(Surface.Feature.values()));
    features.removeIf(feature -> !material.child("features").has(feature.name()));
    Map<SurfaceValue, float[]> values = new HashMap<>();
    for (SurfaceValue value : SurfaceValue.values()) {
      values.put(value, floats(material.child("values"), value.name()));
    }
    Map<SurfaceMap, TextureUse> maps = new HashMap<>();
    for (SurfaceMap map : SurfaceMap.values()) {
      if (material.child("maps").has(map.name())) {
        maps.put(map, textureUse(material.child("maps").child(map.name())));
      }
    }
    return new Surface(
        material.text("name"),
        Surface.Coverage.values()[material.number("coverage")],
        material.number("doubleSided") == 1,
        features,
        values,
        maps);
  }

  private TextureUse textureUse(Message use) {
    Sampler.Filter linear = Sampler.Filter.LINEAR;
    Sampler.Wrap wrapU = Sampler.Wrap.values()[use.number("wrapU")];
    Sampler.Wrap wrapV = Sampler.Wrap.values()[use.number("wrapV")];
    float[] uv = floats(use, "uv");
    return new TextureUse(
        use.number("image"),
        new Sampler(linear, linear, linear, wrapU, wrapV, false),
        use.number("texCoord"),
        new TextureUse.UvTransform(uv[0], uv[1], uv[2], uv[3], uv[4]));
  }

  private float[] morphed(Message shape, String key) {
    float[] values = stream(shape, key).toFloats();
    float[] weights = floats(shape, "morphWeights");
    for (int target = 0; target < weights.length; target++) {
      float[] offsets =
          shape.has(key + target) ? stream(shape, key + target).toFloats() : new float[0];
      for (int i = 0; i < offsets.length; i++) {
        values[i] += weights[target] * offsets[i];
      }
    }
    return values;
  }

  private float @Nullable [] colors(Message shape) {
    if (!shape.has("colors")) {
      return null;
    }
    Elements all = stream(shape, "colors");
    return new Elements(all.bytes(), 0, all.stride(), all.count(), 3, all.type(), all.normalized())
        .toFloats();
  }

  private Skinning skin(Message shape) {
    List<int[]> joints = new ArrayList<>();
    List<float[]> weights = new ArrayList<>();
    for (int set = 0; shape.has("joints" + set); set++) {
      joints.add(stream(shape, "joints" + set).toInts());
      weights.add(stream(shape, "weights" + set).toFloats());
    }
    return new Skinning(matrices(shape, "bones"), joints, weights);
  }

  private List<Matrix4dc> matrices(Message owner, String key) {
    float[] numbers = floats(owner, key);
    List<Matrix4dc> matrices = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += 12) {
      Matrix4d matrix = new Matrix4d();
      for (int i = 0; i < 12; i++) {
        matrix.set(i % 4, i / 4, numbers[at + i]);
      }
      matrices.add(matrix.determineProperties());
    }
    return matrices;
  }

  private static float[] floats(Message owner, String key) {
    return Elements.packed(owner.bytes(key), 1, ComponentType.FLOAT, false).toFloats();
  }

  private static Elements stream(Message shape, String key) {
    return SentElements.in(shape.child(key));
  }
}
