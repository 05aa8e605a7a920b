package dev.vitrine.splat.paint;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.gpu.Topology;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.part.Message;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.splat.data.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws splats in the order that it was last given: one call, with an instance for each row. */
final class Drawing implements Resource {
  private static final String EFFECT = "splats";
  private static final RenderState BLENDED =
      RenderLayer.ALPHA.withCull(RenderState.Cull.NONE).state();
  private static final RenderState CORES = BLENDED.depthOnly();

  /** Where a splat is at least this opaque, it hides the glass and the guides behind it. */
  private static final double CORE_ALPHA = 0.5;

  private final RenderDevice gpu;
  private final Device device;
  private final Instances instances;
  private final Textures textures;
  private final ParameterScope scope;
  private final VertexInput row;
  private final @Nullable Target colors;
  private final Directives directives;
  private final Map<String, Binding> passes = new HashMap<>();
  private final Vector3d origin = new Vector3d();
  private int placedRevision = -1;
  private int rows;

  Drawing(RenderDevice gpu, Instances instances, Textures textures) {
    this.gpu = gpu;
    this.device = gpu.device();
    this.instances = instances;
    this.textures = textures;
    this.scope = gpu.newScope();
    this.row =
        device.createVertexInput(
            new VertexInput.Descriptor(Topology.TRIANGLES, 3 * Layout.ROW, List.of(), null));
    this.colors =
        textures.colors == null
            ? null
            : device.createTarget(new Target.Attached(textures.colors, 0, 0));
    this.directives =
        new Directives()
            .set("DEGREE", instances.highestDegree())
            .enable("INSTANCED", textures.instances != null)
            .enable("MIXED_SPACES", instances.hasClouds(true) && instances.hasClouds(false));
    textures.connect(scope);
    scope.parameters().set("IndexBits", instances.indexBits());
  }

  /** Ends when drawing need not wait for a shader. */
  Task<Task.Done> link() {
    Task<Task.Done> shaded = colors == null ? Task.done() : pass("Colors").program().linked();
    return pass(Effect.DEFAULT_PASS).program().linked().then(done -> shaded);
  }

  /** Between passes. Harmonics are summed here, once for each splat, and not at each corner. */
  void adopt(Bytes order, Eye eye) {
    rows = order.length() / (Layout.ROW * Integer.BYTES);
    if (rows == 0) {
      return;
    }
    textures.order.writeRows(0, rows, order);
    if (colors != null) {
      place(placedRevision < 0 ? eye.position() : origin);
      Vector3dc from = eye.orthographic() ? eye.back() : eye.position().sub(origin, new Vector3d());
      scope.parameters().set("Eye", from.x(), from.y(), from.z(), eye.orthographic() ? 0 : 1);
      device.beginPass(PassDescriptor.overwriting(colors));
      device.setViewport(Rect.ofSize(Layout.ROW, rows));
      gpu.drawScreen(pass("Colors"), RenderLayer.FULL_SCREEN);
      device.endPass(PassDescriptor.Store.ALL);
    }
  }

  /** The picture is open, unless it is linear: then the request lends it, and room for a copy. */
  void draw(Projection projection, Message request) {
    if (rows == 0) {
      return;
    }
    place(projection.origin());
    projection.describe(scope.parameters());
    boolean writesDepth = request.number("writesDepth") == 1;
    if (!request.has("picture")) {
      drawSplats(writesDepth);
      return;
    }
    boolean srgb = instances.hasClouds(false);
    open(request, srgb ? "Encode" : null);
    drawSplats(writesDepth);
    device.endPass(PassDescriptor.Store.ALL);
    if (srgb) {
      open(request, "Decode");
      device.endPass(PassDescriptor.Store.ALL);
    }
  }

  @Override
  public void dispose() {
    List.of(scope, row).forEach(Resource::dispose);
    if (colors != null) {
      colors.dispose();
    }
  }

  /** Opens the picture, and takes all of it to another colour space if a pass is named. */
  private void open(Message request, @Nullable String conversion) {
    Target picture = request.target("picture");
    if (conversion != null) {
      device.resolve(picture, request.target("copyTarget"));
      scope.setTexture("Picture", request.texture("copy"), Sampler.EXACT);
    }
    device.beginPass(PassDescriptor.keeping(picture));
    if (conversion != null) {
      gpu.drawScreen(pass(conversion), RenderLayer.FULL_SCREEN);
    }
  }

  private void drawSplats(boolean writesDepth) {
    drawSplats(BLENDED, Layout.LEAST_ALPHA);
    if (writesDepth) {
      drawSplats(CORES, CORE_ALPHA);
    }
  }

  private void drawSplats(RenderState state, double leastAlpha) {
    scope.parameters().set("LeastAlpha", leastAlpha);
    pass(Effect.DEFAULT_PASS).apply(device, state, false);
    device.draw(row, 0, rows);
  }

  /** Says where each instance is from an origin, as the struct Instance of splat-data.glsl. */
  private void place(Vector3dc from) {
    if (placedRevision == instances.revision() && origin.distanceSquared(from) == 0) {
      return;
    }
    placedRevision = instances.revision();
    origin.set(from);
    Texture table = textures.instances;
    int each = 4 * Textures.TEXELS_AN_INSTANCE;
    float[] floats =
        new float
            [table == null ? each : 4 * table.descriptor().width() * table.descriptor().height()];
    Matrix4d fromOrigin = new Matrix4d().translation(-origin.x, -origin.y, -origin.z);
    Matrix4d matrix = new Matrix4d();
    int at = 0;
    for (Instances.Instance instance : instances.all()) {
      Rows.write(fromOrigin.mulAffine(instance.world, matrix), floats, at);
      floats[at + 12] = instance.cloud.first();
      floats[at + 13] = instance.shown ? 1 : 0;
      floats[at + 14] = instance.highlighted ? 1 : 0;
      floats[at + 15] = instance.cloud.isLinear() ? 1 : 0;
      at += each;
    }
    if (table == null) {
      scope.parameters().set("OnlyInstance", floats);
    } else {
      table.writeRows(0, table.descriptor().height(), floats);
    }
  }

  private Binding pass(String name) {
    return passes.computeIfAbsent(name, key -> gpu.bindBuiltIn(EFFECT, key, directives, scope));
  }
}
