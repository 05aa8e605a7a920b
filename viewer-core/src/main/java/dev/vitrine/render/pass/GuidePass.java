package dev.vitrine.render.pass;

import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Topology;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Effect;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.DepthRange;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.Guide;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.SessionSettings;
import java.util.List;
import java.util.Set;

/** Draws the guides, one instance for each line. The model hides all but its own skeleton. */
final class GuidePass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) -> settings.showsGuides(),
          Set.of(),
          Set.of(Attachment.SCENE),
          GuidePass::new);

  private final Device device;
  private final GpuScene scene;
  private final RenderSettings settings;
  private final GuideLines lines;
  private final Buffer buffer;
  private final VertexInput input;
  private final Binding binding;
  private int hideable;
  private boolean inSession;

  private GuidePass(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.settings = context.settings();
    this.lines = new GuideLines(scene.scene());
    this.buffer = device.createBuffer(Buffer.Kind.VERTICES, GuideLines.FLOATS * Float.BYTES);
    this.input =
        device.createVertexInput(
            new VertexInput.Descriptor(Topology.LINES, 2, List.of(end(0), end(1)), null));
    this.binding =
        context.bind("guides", Effect.DEFAULT_PASS, context.directives(), context.camera());
  }

  @Override
  public void update(boolean moved) {
    boolean hadSession = inSession;
    inSession = settings.session() != null;
    if (moved || inSession || hadSession) {
      layOut(scene.drawList().bounds().radius());
    }
  }

  @Override
  public void addBounds(DepthRange range) {
    range.add(lines.flat);
    range.add(lines.standing);
  }

  private void layOut(double radius) {
    lines.clear(scene.origin());
    if (settings.shows(Guide.GRID) && radius > 0) {
      lines.addGrid(scene.center(), radius, settings.groundHeight());
    }
    if (settings.shows(Guide.AXES)) {
      lines.addAxes(scene.center(), radius);
    }
    if (settings.shows(Guide.BOUNDS)) {
      lines.addBounds();
    }
    SessionSettings session = settings.session();
    if (session != null) {
      lines.addGiven(session.lines());
    }
    hideable = lines.count;
    if (settings.shows(Guide.SKELETON)) {
      lines.addSkeleton();
    }
    buffer.replace(lines.values, Math.max(lines.count, 1) * GuideLines.FLOATS);
  }

  @Override
  public void draw(Frame frame) {
    draw(RenderLayer.DEBUG, 0, hideable);
    draw(RenderLayer.GUI, hideable, lines.count - hideable);
  }

  @Override
  public void dispose() {
    input.dispose();
    buffer.dispose();
  }

  private void draw(RenderLayer layer, int first, int count) {
    if (count > 0) {
      binding.apply(device, layer.state(), false);
      device.draw(input, first, count);
    }
  }

  private VertexInput.Attribute end(int index) {
    int stride = GuideLines.FLOATS * Float.BYTES;
    return new VertexInput.Attribute(
        index, buffer, index * stride / 2, stride, 4, ComponentType.FLOAT, false, true);
  }
}
