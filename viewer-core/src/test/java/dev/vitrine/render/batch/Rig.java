package dev.vitrine.render.batch;

import dev.vitrine.async.ManualScheduler;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.RecordingDevice.Draw;
import dev.vitrine.inspect.Outline;
import dev.vitrine.material.Effects;
import dev.vitrine.material.TestEffects;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.frame.View;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.TestModels;
import dev.vitrine.scene.Viewpoint;
import java.util.List;
import org.joml.Matrix4d;

/** A model that is merged as a load leaves it, and seen whole from far along Z. */
final class Rig {
  final RecordingDevice device = new RecordingDevice();
  final RenderSettings settings = new RenderSettings();
  final Model model;
  final Outline outline;
  final Renderer renderer;
  private final ManualScheduler scheduler = new ManualScheduler();
  private final Viewpoint viewpoint = new Viewpoint();

  Rig(GltfBuilder gltf, double x) {
    Effects effects = TestEffects.builtIn();
    model = TestModels.of(gltf, effects);
    outline = new Outline(model);
    Graphics graphics = new Graphics(device, effects);
    settings.setEnvironment(graphics.studio().result(), null);
    renderer = new Renderer(graphics, model.scene(), settings);
    viewpoint.setPose(new Matrix4d().translation(x, 0, 10_000));
    renderer.merge(scheduler);
    scheduler.runDeferred();
    frame();
  }

  /** The device's draws and its count of bytes are then those of this frame and its merging. */
  List<Draw> frame() {
    device.draws.clear();
    device.geometryBytes = 0;
    renderer.draw(View.of(viewpoint, device.screen(), 64, 64), (code, message) -> {});
    renderer.mergeIfDue(scheduler);
    scheduler.runDeferred();
    return device.draws("surface/Default");
  }
}
