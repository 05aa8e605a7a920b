package dev.vitrine.web.element;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Metadata;
import dev.vitrine.asset.Node;
import dev.vitrine.inspect.BakedShadows;
import dev.vitrine.inspect.GeometryCounts;
import dev.vitrine.inspect.Hit;
import dev.vitrine.inspect.Names;
import dev.vitrine.inspect.Outline;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Transform;
import dev.vitrine.viewer.ActiveCamera;
import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;

/**
 * The nodes and facts of the model on show. The element calls it only while there is one, and with
 * indices in range.
 */
public final class ModelApi {
  private final Viewer viewer;

  ModelApi(Viewer viewer) {
    this.viewer = viewer;
  }

  @JSExport
  public JSObject nodes() {
    Asset asset = model().asset();
    Outline outline = loadedModel().outline();
    JSArray<JSObject> list = new JSArray<>();
    for (int index = 0; index < asset.nodes().size(); index++) {
      Node node = asset.nodes().get(index);
      List<String> targets =
          node.mesh() == Asset.NONE
              ? List.of()
              : asset.meshes().get(node.mesh()).morphTargetNames();
      double triangles = GeometryCounts.of(model().mesh(index)).triangles();
      list.push(
          node(
              index,
              node.name(),
              outline.parent(index),
              outline.kind(index),
              triangles,
              Js.strings(targets)));
    }
    return list;
  }

  @JSExport
  public int meshOf(int node) {
    return model().asset().nodes().get(node).mesh();
  }

  /** The nodes that hold them. */
  @JSExport
  public JSObject bakedShadows() {
    List<MeshRenderer> shadows = BakedShadows.in(model().scene());
    double[] nodes = new double[shadows.size()];
    for (int node = 0; node < model().asset().nodes().size(); node++) {
      int index = shadows.indexOf(model().mesh(node));
      if (index >= 0) {
        nodes[index] = node;
      }
    }
    return Js.numbers(nodes);
  }

  @JSExport
  public JSObject variants() {
    return Js.strings(model().variants().names());
  }

  @JSExport
  public JSObject scenes() {
    return Js.strings(Names.ofScenes(model().asset()));
  }

  @JSExport
  public JSObject cameras() {
    return Js.strings(Names.ofCameras(model().asset()));
  }

  @JSExport
  public JSObject statistics() {
    Metadata metadata = model().asset().metadata();
    GeometryCounts counts = GeometryCounts.shown(model().scene());
    JSObject properties = Js.object();
    metadata.properties().forEach((name, value) -> Js.with(properties, name, value));
    JSObject facts = Js.with(Js.object(), "properties", properties);
    Js.with(facts, "triangles", counts.triangles());
    Js.with(facts, "vertices", counts.vertices());
    Js.with(facts, "splats", counts.splats());
    Js.with(facts, "splatDegree", counts.splatDegree());
    Js.with(facts, "drawCalls", loadedModel().drawCalls());
    Js.with(facts, "gpuBytes", loadedModel().gpuBytes());
    Basis basis = model().basis();
    Js.with(facts, "unit", basis == null ? "" : basis.unit().id);
    Js.with(facts, "upAxis", basis == null ? "" : basis.up().id);
    Js.with(facts, "generator", metadata.generator());
    Js.with(facts, "copyright", metadata.copyright());
    return Js.with(facts, "extensions", Js.strings(metadata.extensions()));
  }

  @JSExport
  public int selected() {
    return loadedModel().outline().selected();
  }

  @JSExport
  public void select(int node) {
    edit().select(node);
  }

  @JSExport
  public boolean isHidden(int node) {
    return loadedModel().outline().isHidden(node);
  }

  @JSExport
  public void setHidden(int node, boolean hidden) {
    edit().setHidden(node, hidden);
  }

  @JSExport
  public void isolate(int node) {
    edit().isolate(node);
  }

  @JSExport
  public void showAll() {
    edit().showAll();
  }

  @JSExport
  public void focus(int node) {
    Outline outline = edit();
    viewer.camera().focus(node == Asset.NONE ? null : outline.bounds(node));
  }

  @JSExport
  public JSObject morphWeights(int node) {
    MeshRenderer mesh = model().mesh(node);
    return Js.numbers(mesh == null ? new float[0] : mesh.morphWeights());
  }

  @JSExport
  public void setMorphWeight(int node, int target, double weight) {
    requireNonNull(model().mesh(node)).setMorphWeight(target, (float) weight);
    viewer.invalidate();
  }

  /** Takes a translation, a quaternion and a scale, in a row. */
  @JSExport
  public void place(int node, Float32Array placement) {
    float[] numbers = placement.copyToJavaArray();
    Transform.Parts parts = model().transform(node).edit();
    parts.translation().set(numbers[0], numbers[1], numbers[2]);
    parts.rotation().set(numbers[3], numbers[4], numbers[5], numbers[6]);
    parts.scale().set(numbers[7], numbers[8], numbers[9]);
    viewer.invalidate();
  }

  @JSExport
  public @Nullable JSObject pick(double u, double v) {
    ActiveCamera activeCamera = viewer.activeCamera();
    Hit hit =
        loadedModel()
            .picker()
            .pick(
                activeCamera.aim(), activeCamera.aspect(), u, v, viewer.renderSettings().section());
    if (hit == null) {
      return null;
    }
    JSObject found = Js.with(Js.object(), "position", Js.vector(hit.position()));
    Js.with(found, "normal", Js.vector(hit.normal()));
    Js.with(found, "vertex", Js.vector(hit.vertex()));
    Js.with(found, "uv", Js.numbers(hit.texCoord()));
    Js.with(found, "node", hit.anchor().node());
    Js.with(found, "material", model().materialIndex(hit.mesh().material(hit.anchor().part())));
    return Js.with(found, "surface", Js.numbers(hit.anchor().numbers()));
  }

  @JSExport
  public JSObject project(double x, double y, double z) {
    ActiveCamera activeCamera = viewer.activeCamera();
    return Js.vector(
        activeCamera.aim().project(new Vector3d(x, y, z), activeCamera.aspect(), new Vector3d()));
  }

  /** Until this resolves, the images in {@link #file} may be zeros. */
  @JSExport
  public JSObject downloaded() {
    return Promises.toPromise(loadedModel().downloaded(), done -> null);
  }

  @JSExport
  public JSObject file() {
    return BrowserBytes.view(loadedModel().files().content());
  }

  @JSExport
  public JSObject read(String uri) {
    return Promises.toPromise(loadedModel().files().read(uri), BrowserBytes::view);
  }

  /** A promise of the bytes of a USDZ. */
  @JSExport
  public JSObject exportUsdz(int maxTextureSize, boolean onWall) {
    return Promises.toPromise(loadedModel().exportUsdz(maxTextureSize, onWall), BrowserBytes::view);
  }

  private Outline edit() {
    viewer.invalidate();
    return loadedModel().outline();
  }

  private LoadedModel loadedModel() {
    return requireNonNull(viewer.loadedModel());
  }

  private Model model() {
    return loadedModel().model();
  }

  @JSBody(
      params = {"index", "name", "parent", "kind", "triangles", "targets"},
      script =
          "return {index: index, name: name, parent: parent, kind: kind, triangles: triangles, morphTargets: targets};")
  private static native JSObject node(
      int index, String name, int parent, String kind, double triangles, JSObject targets);
}
