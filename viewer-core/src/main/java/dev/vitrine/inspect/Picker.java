package dev.vitrine.inspect;

import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.VertexSet;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PosedVertices;
import dev.vitrine.scene.Shape;
import dev.vitrine.scene.Skeleton;
import dev.vitrine.scene.Viewpoint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is seen at a point of the picture. It keeps the triangles of each shape that a ray has
 * come near.
 */
public final class Picker {
  private final Model model;
  private final Map<Shape, TriangleTree> rigid = new HashMap<>();

  /** For one pose only. */
  private final Map<Part, TriangleTree> bent = new HashMap<>();

  /** For each of the scene's renderers, its node. */
  private final int[] nodes;

  private final Box box = new Box();
  private final Matrix4d scratch = new Matrix4d();
  private int bentPose;
  private @Nullable Anchor nearest;
  private SplatCaster splats = (origin, direction, near, far) -> new double[0];

  /** What knows where splats stop a ray. */
  public interface SplatCaster {
    /** The node, part and instance, a point in the mesh's space and a normal; or nothing. */
    double[] cast(Vector3dc origin, Vector3dc direction, double near, double far);
  }

  private record Part(MeshRenderer mesh, Shape shape) {}

  public Picker(Model model) {
    this.model = model;
    this.nodes = new int[model.scene().renderers().size()];
    for (int node = 0; node < model.asset().nodes().size(); node++) {
      MeshRenderer mesh = model.mesh(node);
      if (mesh != null) {
        nodes[mesh.index()] = node;
      }
    }
  }

  public void setSplats(SplatCaster caster) {
    splats = caster;
  }

  /** The point is in shares of the picture's width and height, from its top left. */
  public @Nullable Hit pick(
      Viewpoint view, double aspect, double u, double v, @Nullable Vector4dc section) {
    if (bentPose != model.scene().placementRevision()) {
      bentPose = model.scene().placementRevision();
      bent.clear();
    }
    Ray ray = new Ray();
    ray.near = view.rayThrough(u, v, aspect, ray.origin, ray.direction);
    if (section != null) {
      ray.cut(section);
    }
    nearest = null;
    model.scene().meshes().forEachWithin(ray::meets, mesh -> search(mesh, ray, section != null));
    double[] stop = splats.cast(ray.origin, ray.direction, ray.near, ray.far);
    if (stop.length > 0) {
      nearest =
          new Anchor(
              (int) stop[0],
              (int) stop[1],
              (int) stop[2],
              new int[3],
              Arrays.copyOfRange(stop, 3, 6));
    }
    Hit hit = nearest == null ? null : Hit.on(model, nearest);
    if (hit != null && stop.length > 0) {
      hit.normal().set(stop[6], stop[7], stop[8]);
    }
    if (hit != null && hit.normal().dot(ray.direction) > 0) {
      hit.normal().negate();
    }
    return hit;
  }

  /** A hit shortens the ray, so each that is found is the nearest so far. */
  private void search(MeshRenderer mesh, Ray ray, boolean cutOpen) {
    for (int part = 0; mesh.isShown() && part < mesh.shapes().size(); part++) {
      for (int instance = 0; instance < mesh.instanceCount(); instance++) {
        box.clear();
        mesh.addBounds(part, instance, scratch, box);
        TriangleTree.Spot spot = ray.meets(box) ? cast(ray, mesh, part, instance, cutOpen) : null;
        if (spot != null) {
          double[] shares = {
            1 - spot.towardsB() - spot.towardsC(), spot.towardsB(), spot.towardsC()
          };
          VertexSet drawn = mesh.shapes().get(part).geometry().drawn();
          int[] vertices = {drawn.vertex(spot.a()), drawn.vertex(spot.b()), drawn.vertex(spot.c())};
          nearest = new Anchor(nodes[mesh.index()], part, instance, vertices, shares);
        }
      }
    }
  }

  private TriangleTree.@Nullable Spot cast(
      Ray ray, MeshRenderer mesh, int part, int instance, boolean cutOpen) {
    Shape shape = mesh.shapes().get(part);
    Skeleton skeleton = mesh.skeleton(part);
    // Skinned vertices are kept relative to their first joint, where floats are exact enough.
    Matrix4dc placement =
        skeleton == null
            ? mesh.world(instance, new Matrix4d())
            : new Matrix4d()
                .setTranslation(skeleton.joints().get(0).world().getTranslation(new Vector3d()));
    TriangleTree tree =
        skeleton == null && shape.geometry().morphTargets().isEmpty()
            ? rigid.computeIfAbsent(shape, key -> gather(mesh, part, placement))
            : bent.computeIfAbsent(new Part(mesh, shape), key -> gather(mesh, part, placement));
    boolean backFaces =
        cutOpen
            || skeleton != null
            || mesh.material(part).layer().state().rasterizer().cull() == RenderState.Cull.NONE;
    Ray local = ray.within(placement);
    TriangleTree.Spot spot = tree.cast(local, backFaces);
    ray.far = local.far;
    return spot;
  }

  private static TriangleTree gather(MeshRenderer mesh, int part, Matrix4dc placement) {
    Geometry geometry = mesh.shapes().get(part).geometry();
    float[] positions;
    if (mesh.skeleton(part) == null) {
      positions = PosedVertices.morphed(geometry, mesh.morphWeights(), 0, geometry.drawn().count());
    } else {
      double[] world = PosedVertices.inWorld(mesh, part);
      positions = new float[world.length];
      Vector3d origin = placement.getTranslation(new Vector3d());
      for (int i = 0; i < world.length; i++) {
        positions[i] = (float) (world[i] - origin.get(i % 3));
      }
    }
    return new TriangleTree(positions, geometry.drawn().toPlaces(geometry.triangleCorners()));
  }
}
