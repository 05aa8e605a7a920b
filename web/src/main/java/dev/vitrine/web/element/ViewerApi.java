package dev.vitrine.web.element;

import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.inspect.Hotspot;
import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Loader;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.BrowserFiles;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** One viewer as the element calls it. engine.d.ts declares the same methods. */
public final class ViewerApi {
  private final ElementHost host;
  private final Viewer viewer;

  public ViewerApi(ElementHost host) {
    this.host = host;
    this.viewer = host.viewer();
  }

  @JSExport
  public void setConnected(boolean connected) {
    host.setConnected(connected);
  }

  @JSExport
  public void setAttribute(String name, @Nullable String value) {
    host.setAttribute(name, value);
  }

  @JSExport
  public void openUrl(String url) {
    viewer.loader().openUrl(url);
  }

  @JSExport
  public void openFiles(JSObject entries) {
    viewer.loader().openFiles(BrowserFiles.fromEntries(entries));
  }

  @JSExport
  public void close() {
    viewer.loader().close();
  }

  @JSExport
  public void resume() {
    viewer.loader().resume();
  }

  @JSExport
  public void selectModel(String path) {
    viewer.loader().selectModel(path);
  }

  @JSExport
  public void allowRemoteFiles() {
    viewer.loader().allowRemoteFiles();
  }

  @JSExport
  public JSObject availableModels() {
    return Js.strings(viewer.loader().availableModels());
  }

  @JSExport
  public boolean isLoaded() {
    return viewer.loader().state() == Loader.State.READY;
  }

  @JSExport
  public JSObject whenSettled() {
    return Promises.toPromise(viewer.whenSettled(), done -> null);
  }

  @JSExport
  public JSObject currentCanvas() {
    return host.currentCanvas();
  }

  @JSExport
  public void capture(int width, int height, Promises.Callback use) {
    host.capture(width, height, use);
  }

  @JSExport
  public JSObject download(String url) {
    return Promises.toPromise(viewer.loader().download(url), BrowserBytes::view);
  }

  @JSExport
  public ModelApi model() {
    return new ModelApi(viewer);
  }

  @JSExport
  public MaterialsApi materials() {
    return new MaterialsApi(viewer);
  }

  /** {@code materials} has a key for each name, or is null for all. */
  @JSExport
  public EffectApi newEffect(@Nullable JSObject materials, double reach, boolean animated) {
    return new EffectApi(viewer, materials, reach, animated);
  }

  /** Differs from one model to the next, and is zero while there is none. */
  @JSExport
  public int modelNumber() {
    return viewer.loadedModel() == null ? 0 : viewer.modelsShown();
  }

  @JSExport
  public void clearHotspots() {
    host.hotspots.clear();
  }

  @JSExport
  public void addHotspot(
      @Nullable String position,
      @Nullable String normal,
      @Nullable String surface,
      HotspotLayer.Placer placer) {
    host.hotspots.add(new Hotspot(position, normal, surface), placer);
  }

  @JSExport
  public void placeHotspots() {
    host.hotspots.place(viewer);
  }

  @JSExport
  public JSObject cameraOrbit() {
    OrbitCamera camera = viewer.camera();
    return Js.with(
        Js.with(Js.with(Js.object(), "theta", camera.theta()), "phi", camera.phi()),
        "radius",
        camera.radius());
  }

  @JSExport
  public JSObject cameraTarget() {
    return Js.vector(viewer.camera().target(new Vector3d()));
  }

  @JSExport
  public double fieldOfViewInDegrees() {
    return Math.toDegrees(viewer.camera().fieldOfView());
  }

  @JSExport
  public void jumpCameraToGoal() {
    viewer.jumpCameraToGoal();
  }

  @JSExport
  public double turntable() {
    return viewer.camera().turntable();
  }

  @JSExport
  public void spin(double radians) {
    viewer.camera().spin(radians);
    viewer.invalidate();
  }

  @JSExport
  public JSObject updateFraming() {
    return Promises.toPromise(viewer.updateFraming(), done -> null);
  }

  @JSExport
  public JSObject dimensions() {
    return Js.vector(viewer.camera().framing().size());
  }

  @JSExport
  public JSObject boundingBoxCenter() {
    return Js.vector(viewer.camera().framing().center());
  }

  @JSExport
  public JSObject availableVariants() {
    return Js.strings(read(loaded -> loaded.model().asset().variants(), List.of()));
  }

  @JSExport
  public JSObject availableAnimations() {
    return Js.strings(read(loaded -> Viewer.clipNames(loaded.model().asset()), List.of()));
  }

  @JSExport
  public void play(double repetitions, boolean pingPong) {
    viewer.withModel(loaded -> loaded.animator().play(repetitions, pingPong));
  }

  @JSExport
  public void pause() {
    viewer.withModel(loaded -> loaded.animator().pause());
  }

  @JSExport
  public void seek(double seconds) {
    viewer.withModel(loaded -> loaded.animator().seek(seconds));
  }

  @JSExport
  public void setTimeScale(double scale) {
    viewer.setTimeScale(scale);
  }

  @JSExport
  public boolean isPlaying() {
    return read(loaded -> loaded.animator().isPlaying(), false);
  }

  @JSExport
  public double time() {
    return read(loaded -> loaded.animator().time(), 0.0);
  }

  @JSExport
  public double duration() {
    return read(loaded -> loaded.animator().duration(), 0.0);
  }

  private <T> T read(Function<LoadedModel, T> question, T withoutModel) {
    LoadedModel loaded = viewer.loadedModel();
    return loaded == null ? withoutModel : question.apply(loaded);
  }
}
