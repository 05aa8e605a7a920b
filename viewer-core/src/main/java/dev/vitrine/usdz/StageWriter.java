package dev.vitrine.usdz;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.scene.Box;
import dev.vitrine.snapshot.SentScene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Writes a scene as a USD stage: a flat list of instances, over meshes that they share. */
final class StageWriter {
  static final String ROOT = "Root";

  /** The cosine between two axes above which a transform is taken to shear. */
  private static final double SHEAR = 1e-4;

  private final SentScene scene;
  private final UsdzArchive archive = new UsdzArchive();
  private final Map<Integer, MaterialPrim> materials = new LinkedHashMap<>();
  private final PrimNames materialNames = new PrimNames("Material");
  private final Map<MeshKey, StoredMesh> meshes = new HashMap<>();
  private final List<Instance> instances = new ArrayList<>();
  private final Box bounds = new Box();

  /** All that tells one mesh layer from another. */
  private record MeshKey(int shape, List<UvSet> uvSets, boolean doubleSided, Matrix3dc baked) {}

  private record StoredMesh(String path, float[] points) {}

  private record Instance(String name, String mesh, MaterialPrim material, Matrix4dc transform) {}

  private StageWriter(SentScene scene) {
    this.scene = scene;
  }

  static Task<Bytes> write(SentScene scene, Anchor anchor, TextureBaker textures) {
    StageWriter stage = new StageWriter(scene);
    scene.draws().forEach(draw -> draw.instances().forEach(world -> stage.add(draw, world)));
    if (stage.instances.isEmpty()) {
      throw new Failure(
          ProblemCode.NOTHING_TO_DRAW,
          "There is nothing to put in a USDZ: it holds only triangles, and none is on show.");
    }
    return textures
        .bake(stage.recipes(), stage.archive)
        .map(files -> stage.archive.finish(stage.rootLayer(anchor, files)));
  }

  /** Quick Look can move, turn and stretch a mesh. A mirroring or a shear goes into the points. */
  private void add(SentScene.Draw draw, Matrix4dc world) {
    Matrix3d linear = world.get3x3(new Matrix3d());
    if (linear.getScale(new Vector3d()).lengthSquared() == 0) {
      return;
    }
    Matrix3d baked = new Matrix3d();
    Matrix4d transform = new Matrix4d(world);
    if (!hasRightAngles(linear)) {
      baked.set(linear);
      transform.set3x3(new Matrix3d());
    } else if (linear.determinant() < 0) {
      baked.scaling(-1, 1, 1);
      transform.scale(-1, 1, 1);
    }
    MaterialPrim material = materials.computeIfAbsent(draw.material(), this::newMaterial);
    boolean doubleSided = material.surface().surface().doubleSided();
    StoredMesh mesh =
        meshes.computeIfAbsent(
            new MeshKey(draw.shape(), material.uvSets(), doubleSided, baked), this::store);
    instances.add(new Instance(draw.name(), mesh.path(), material, transform));
    Vector3d point = new Vector3d();
    for (int vertex = 0; vertex < mesh.points().length / 3; vertex++) {
      transform.transformPosition(TriangleMesh.get(mesh.points(), vertex, point));
      bounds.add(point.x, point.y, point.z);
    }
  }

  /** False also if an axis has shrunk to nothing. */
  private static boolean hasRightAngles(Matrix3dc linear) {
    for (int axis = 0; axis < 3; axis++) {
      Vector3d one = linear.getColumn(axis, new Vector3d());
      Vector3d next = linear.getColumn((axis + 1) % 3, new Vector3d());
      if (Math.abs(one.dot(next)) >= SHEAR * one.length() * next.length()) {
        return false;
      }
    }
    return true;
  }

  private MaterialPrim newMaterial(int index) {
    PreviewSurface preview = new PreviewSurface(scene.surface(index));
    return new MaterialPrim(materialNames.claim(preview.surface().name()), preview);
  }

  private StoredMesh store(MeshKey key) {
    Matrix4d baked = new Matrix4d(key.baked());
    TriangleMesh mesh =
        TriangleMesh.of(scene.shape(key.shape()), key.uvSets())
            .transformed(vertex -> baked)
            .withNormals();
    Bytes layer = MeshLayer.write(key.doubleSided() ? mesh.withBackFaces() : mesh);
    return new StoredMesh(archive.add("meshes", "usda", layer), mesh.points());
  }

  private Set<TextureRecipe> recipes() {
    Set<TextureRecipe> recipes = new LinkedHashSet<>();
    for (MaterialPrim material : materials.values()) {
      for (ShaderInput input : material.surface().inputs()) {
        if (input.lookup() != null) {
          recipes.add(input.lookup().recipe());
        }
      }
    }
    return recipes;
  }

  private Bytes rootLayer(Anchor anchor, Map<TextureRecipe, String> textures) {
    UsdaText out = new UsdaText(ROOT);
    out.def(
            "Xform",
            ROOT,
            "prepend apiSchemas = [\"Preliminary_AnchoringAPI\"]",
            "kind = \"component\"")
        .line("uniform token preliminary:anchoring:type = \"plane\"")
        .line(
            "uniform token preliminary:planeAnchoring:alignment = \"" + anchor.alignment() + "\"");
    out.def("Xform", "Model").transform(anchor.placing(bounds).get(new float[16]));
    PrimNames names = new PrimNames("Node");
    for (Instance instance : instances) {
      out.def(
              "Xform",
              names.claim(instance.name()),
              "prepend apiSchemas = [\"MaterialBindingAPI\"]",
              "prepend references = @./" + instance.mesh() + "@</" + MeshLayer.PRIM + ">")
          .line("rel material:binding = <" + instance.material().path() + ">")
          .transform(instance.transform().get(new float[16]))
          .end();
    }
    out.end().def("Scope", MaterialPrim.SCOPE);
    materials.values().forEach(material -> material.write(out, textures));
    return out.end().end().finish();
  }
}
