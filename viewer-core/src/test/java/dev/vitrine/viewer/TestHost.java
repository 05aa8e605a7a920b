package dev.vitrine.viewer;

import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.format.Formats;
import dev.vitrine.format.TestFormats;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.hdr.HdrDecoding;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.material.Effects;
import dev.vitrine.material.TestEffects;
import dev.vitrine.part.InProcessParts;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.Problem;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.vfs.JvmPlatform;
import dev.vitrine.vfs.Platform;
import dev.vitrine.vfs.ScriptedNetwork;
import dev.vitrine.vfs.VirtualFileSystem;
import java.util.ArrayList;
import java.util.List;

/**
 * A viewer on the JVM, with a recording device, a scripted network and frames that run when they
 * are told to.
 */
final class TestHost implements Host {
  final ScriptedNetwork network = new ScriptedNetwork();
  final List<String> news = new ArrayList<>();
  final List<String> messages = new ArrayList<>();
  final InProcessParts parts;
  final Viewer viewer;
  RecordingDevice device;
  int framesShown;
  int shownWidth;
  double progress;
  double frameMilliseconds = 16;

  /** The samples that each refine event told of. */
  final List<Integer> refinements = new ArrayList<>();

  final ManualScheduler scheduler = new ManualScheduler();
  private final Effects effects = TestEffects.builtIn();
  private Graphics graphics;
  private boolean frameRequested;
  private double milliseconds;

  TestHost() {
    replaceDevice();
    JvmPlatform jvm = new JvmPlatform();
    Formats formats = TestFormats.builtIn(scheduler);
    parts = new InProcessParts(scheduler);
    parts.services.put(HdrDecoding.PART, HdrDecoding.service(scheduler));
    VirtualFileSystem files =
        new VirtualFileSystem(formats.signatures(), new Platform(network, jvm, jvm, scheduler));
    ImageDecoder images =
        (image, plan) ->
            Task.of(
                new Pixels.Levels(
                    plan.size().width(),
                    plan.size().height(),
                    plan.format(),
                    List.of(Bytes.of(new byte[4]))));
    viewer =
        new Viewer(
            new Services(files, formats, new Parts(parts), images, effects, scheduler), this);
    viewer.resize(64, 64, 1);
  }

  void replaceDevice() {
    device = new RecordingDevice();
    graphics = new Graphics(device, effects);
  }

  void open(GltfBuilder model) {
    network.serve("model.glb", model.glb());
    viewer.loader().openUrl("model.glb");
    run(5);
  }

  /** Lets some frames pass, and says whether the viewer still wants more. */
  boolean run(int frames) {
    for (int frame = 0; frame < frames; frame++) {
      scheduler.runDeferred();
      milliseconds += frameMilliseconds;
      if (frameRequested) {
        frameRequested = false;
        viewer.frame(milliseconds);
      }
    }
    return frameRequested;
  }

  @Override
  public Task<Graphics> graphics() {
    return Task.of(graphics);
  }

  @Override
  public void requestFrame() {
    frameRequested = true;
  }

  @Override
  public void show(Renderer renderer) {
    renderer.present();
    shownWidth = renderer.view().viewport().width();
    framesShown++;
  }

  @Override
  public void warned(Problem problem) {
    messages.add(problem.message());
    news.add("warning " + problem.code().id());
  }

  @Override
  public void shapeShown() {
    news.add(framesShown > 0 ? "shape" : "shape without a picture");
  }

  @Override
  public void loaded() {
    news.add(framesShown > 0 ? "load" : "load without a picture");
  }

  @Override
  public void failed(Problem problem) {
    messages.add(problem.message());
    news.add("error " + problem.code().id());
  }

  @Override
  public void refined(int samples, int total) {
    refinements.add(samples);
  }

  @Override
  public void showNothing() {}

  @Override
  public void loadStarted(String name, boolean local) {}

  @Override
  public void progressed(double fraction) {
    progress = fraction;
  }

  @Override
  public void cameraChanged(boolean byUser) {}

  @Override
  public void environmentChanged() {}

  @Override
  public void played() {}

  @Override
  public void paused() {}

  @Override
  public void looped(int clip, int count) {}

  @Override
  public void finished() {}
}
