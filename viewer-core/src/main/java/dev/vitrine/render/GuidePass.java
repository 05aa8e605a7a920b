package dev.vitrine.render;

import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Topology;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.settings.Guide;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.Scene;
import java.util.List;
import org.joml.Vector3dc;

/** Draws the guides, one instance for each line. The model hides all but its own skeleton. */
final class GuidePass implements Resource {
  private final Device device;
  private final GuideLines lines;
  private final Buffer buffer;
  private final VertexInput input;
  private final Binding binding;
  private int hideable;

  GuidePass(RenderDevice gpu, Scene scene, Directives directives, ParameterScope frame) {
    this.device = gpu.device();
    this.lines = new GuideLines(scene);
    this.buffer = device.createBuffer(Buffer.Kind.VERTICES, GuideLines.FLOATS * Float.BYTES);
    this.input =
        device.createVertexInput(
            new VertexInput.Descriptor(Topology.LINES, 2, List.of(end(0), end(1)), null));
    this.binding = gpu.bindBuiltIn("guides", Effect.DEFAULT_PASS, directives, frame);
  }

  Program program() {
    return binding.program();
  }

  void layOut(RenderSettings settings, Vector3dc origin, double radius) {
    lines.clear(origin);
    if (settings.shows(Guide.GRID) && radius > 0) {
      lines.addGrid(radius, settings.groundHeight());
    }
    if (settings.shows(Guide.AXES)) {
      lines.addAxes(radius);
    }
    if (settings.shows(Guide.BOUNDS)) {
      lines.addBounds();
    }
    hideable = lines.count;
    if (settings.shows(Guide.SKELETON)) {
      lines.addSkeleton();
    }
    buffer.replace(lines.values, Math.max(lines.count, 1) * GuideLines.FLOATS);
  }

  void draw() {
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
