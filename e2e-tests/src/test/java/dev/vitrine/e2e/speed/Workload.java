package dev.vitrine.e2e.speed;

import dev.vitrine.e2e.CompressedModels;
import dev.vitrine.samples.ClipBuilder;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Models in the shape of what people bring, made at their usual size or at a multiple of it. */
enum Workload {
  /** A CAD assembly: 20,000 parts in groups of 100, of 2,000 meshes and 20 materials. */
  ASSEMBLY(times -> assembly(times, false)),
  /** The assembly, with a clip that turns one of its groups. */
  MACHINE(times -> assembly(times, true)),
  /** One mesh of a million triangles. */
  SCAN(Workload::scan),
  /** Five materials with three maps of 1,024 by 1,024 pixels each. */
  TEXTURES(Workload::textures),
  /** A Draco mesh of 100,000 triangles. */
  DRACO(Workload::draco),
  /** 200 characters of 1,000 triangles that dance, each on its own 16 joints. */
  CROWD(Workload::crowd);

  static final int ASSEMBLY_MATERIALS = 20;

  private static final int ASSEMBLY_MESHES = 2_000;
  private static final int MOVING_GROUP = 110;
  private static final int CHARACTERS = 200;
  private static final int JOINTS = 16;
  private static final double LIMB = 0.1;

  private final IntFunction<GltfBuilder> maker;

  Workload(IntFunction<GltfBuilder> maker) {
    this.maker = maker;
  }

  GltfBuilder make(int times) {
    return maker.apply(times);
  }

  private static GltfBuilder assembly(int times, boolean moving) {
    GltfBuilder gltf = new GltfBuilder();
    Random random = new Random(1);
    List<MaterialBuilder> paints = new ArrayList<>();
    for (int i = 0; i < ASSEMBLY_MATERIALS; i++) {
      paints.add(paint(gltf, random));
    }
    List<MeshBuilder> meshes = new ArrayList<>();
    for (int i = 0; i < ASSEMBLY_MESHES * times; i++) {
      meshes.add(ball(gltf, 4, random, paints.get(i % paints.size())));
    }
    for (int group = 0; group < 200 * times; group++) {
      NodeBuilder parent = onGrid(gltf.node("Group " + group), group, 200 * times, 5);
      if (moving && group == MOVING_GROUP) {
        gltf.clip("Turn")
            .rotation(parent, 10, 8, t -> new Quaterniond().rotationY(2 * Math.PI * t));
      }
      for (int part = 0; part < 100; part++) {
        parent
            .child("Part " + part)
            .at(part % 5, part / 5 % 5, Math.floorDiv(part, 25))
            .mesh(meshes.get((group * 100 + part) % meshes.size()));
      }
    }
    return gltf;
  }

  private static GltfBuilder scan(int times) {
    GltfBuilder gltf = new GltfBuilder();
    Random random = new Random(1);
    int side = (int) Math.round(Math.sqrt(500_000.0 * times));
    gltf.node("Scan").mesh(ball(gltf, side, random, paint(gltf, random)));
    return gltf;
  }

  private static GltfBuilder textures(int times) {
    GltfBuilder gltf = new GltfBuilder();
    Random random = new Random(1);
    byte[] png =
        Picture.normalMap(1024, (u, v) -> 0.002 * Math.sin(190 * u * v) * Math.cos(83 * u)).png();
    for (int i = 0; i < 5 * times; i++) {
      MaterialBuilder material =
          paint(gltf, random)
              .colorTexture(gltf.texture(png, "image/png"))
              .metallicRoughnessTexture(gltf.texture(png, "image/png"))
              .texture("normalTexture", gltf.texture(png, "image/png"));
      onGrid(gltf.node("Ball " + i), i, 5 * times, 1).mesh(ball(gltf, 48, random, material));
    }
    return gltf;
  }

  private static GltfBuilder draco(int times) {
    int side = (int) Math.round(Math.sqrt(50_000.0 * times));
    return CompressedModels.draco(
        Shapes.surface(
            side, side, (u, v) -> new Vector3d(2 * u - 1, 1 - 2 * v, 0.02 * Math.sin(60 * u * v))));
  }

  private static GltfBuilder crowd(int times) {
    GltfBuilder gltf = new GltfBuilder();
    MeshBuilder body = body(gltf);
    ClipBuilder dance = gltf.clip("Dance");
    for (int i = 0; i < CHARACTERS * times; i++) {
      NodeBuilder[] spine = new NodeBuilder[JOINTS];
      spine[0] = gltf.node("Hips " + i);
      for (int joint = 1; joint < JOINTS; joint++) {
        spine[joint] = spine[joint - 1].child("Spine " + joint).at(0, LIMB, 0);
        double phase = i + 0.4 * joint;
        dance.rotation(
            spine[joint],
            2,
            8,
            t -> new Quaterniond().rotationZ(0.15 * Math.sin(phase + 2 * Math.PI * t)));
      }
      gltf.node("Character " + i).mesh(body).skin(gltf.skin(spine));
      onGrid(spine[0], i, CHARACTERS * times, 1.7);
    }
    return gltf;
  }

  /** A tube about the spine, each of whose vertices follows the two nearest joints. */
  private static MeshBuilder body(GltfBuilder gltf) {
    double height = (JOINTS - 1) * LIMB;
    Shape tube =
        Shapes.surface(
            16,
            32,
            (u, v) ->
                new Vector3d(0, height * (1 - v), 0.2 * Math.sin(Math.PI * v))
                    .rotateY(2 * Math.PI * u));
    ToDoubleFunction<Vertex> place =
        vertex -> Math.min(vertex.position().y() / LIMB, JOINTS - 1.001);
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive(tube)
        .material(paint(gltf, new Random(1)))
        .influences(
            0,
            tube.attribute(
                vertex -> {
                  double below = Math.floor(place.applyAsDouble(vertex));
                  return new double[] {below, below + 1, 0, 0};
                }),
            tube.attribute(
                vertex -> {
                  double above = place.applyAsDouble(vertex) % 1;
                  return new double[] {1 - above, above, 0, 0};
                }));
    return mesh;
  }

  /**
   * A bumpy ball of twice {@code side} squared triangles, made without an object for each vertex.
   */
  private static MeshBuilder ball(
      GltfBuilder gltf, int side, Random random, MaterialBuilder paint) {
    int row = side + 1;
    double[] positions = new double[row * row * 3];
    double[] normals = new double[positions.length];
    double[] uvs = new double[row * row * 2];
    int[] indices = new int[side * side * 6];
    double bumpHeight = 0.1 * random.nextDouble();
    for (int vertex = 0; vertex < row * row; vertex++) {
      int x = vertex % row;
      int y = vertex / row;
      double around = 2 * Math.PI * x / side;
      double down = Math.PI * y / side;
      Vector3d normal = new Vector3d(0, Math.cos(down), Math.sin(down)).rotateY(around);
      double radius = 0.4 + bumpHeight * Math.sin(7 * around) * Math.sin(7 * down);
      for (int axis = 0; axis < 3; axis++) {
        normals[vertex * 3 + axis] = normal.get(axis);
        positions[vertex * 3 + axis] = normal.get(axis) * radius;
      }
      uvs[vertex * 2] = (double) x / side;
      uvs[vertex * 2 + 1] = (double) y / side;
      if (x < side && y < side) {
        int[] quad = {vertex, vertex + row, vertex + 1, vertex + 1, vertex + row, vertex + row + 1};
        System.arraycopy(quad, 0, indices, (y * side + x) * 6, 6);
      }
    }
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive()
        .positions(positions)
        .attribute("NORMAL", "VEC3", normals)
        .attribute("TEXCOORD_0", "VEC2", uvs)
        .indices(indices)
        .material(paint);
    return mesh;
  }

  private static MaterialBuilder paint(GltfBuilder gltf, Random random) {
    return gltf.material("Paint")
        .color(random.nextDouble(), random.nextDouble(), random.nextDouble())
        .metallic(0)
        .roughness(0.3 + random.nextDouble() / 2);
  }

  private static NodeBuilder onGrid(NodeBuilder node, int index, int count, double spacing) {
    int columns = (int) Math.ceil(Math.sqrt(count));
    return node.at(spacing * (index % columns), spacing * Math.floorDiv(index, columns), 0);
  }
}
