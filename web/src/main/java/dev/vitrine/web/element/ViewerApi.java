package dev.vitrine.web.element;

import dev.vitrine.inspect.Hotspot;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.viewer.attribute.Attributes;
import dev.vitrine.web.io.BrowserImages;
import dev.vitrine.web.io.Promises;
import dev.vitrine.web.part.ScriptPainter;
import dev.vitrine.webgl2.BrowserBytes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;

/**
 * One viewer as the element calls it. engine.d.ts declares the methods of every class called Api.
 */
public final class ViewerApi {
  private final ElementHost host;
  private final Viewer viewer;
  private final BrowserImages images;

  public ViewerApi(ElementHost host, BrowserImages images) {
    this.images = images;
    this.host = host;
    this.viewer = host.viewer();
  }

  @JSExport
  public void setConnected(boolean connected) {
    host.setConnected(connected);
  }

  @JSExport
  public void setAttribute(String name, @Nullable String value) {
    Attributes.apply(viewer, name, value);
  }

  @JSExport
  public void setReducedMotion(boolean reduced) {
    viewer.setReducedMotion(reduced);
  }

  @JSExport
  public JSObject whenSettled() {
    return Promises.toPromise(viewer.whenSettled(), done -> null);
  }

  @JSExport
  public int pathTracedSamples() {
    return viewer.pathTracing().samples();
  }

  @JSExport
  public JSObject prepareStill() {
    return Promises.toPromise(viewer.pathTracing().prepare(), ScriptPainter::lineOf);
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
  public LoaderApi loader() {
    return new LoaderApi(viewer);
  }

  @JSExport
  public CameraApi camera() {
    return new CameraApi(viewer);
  }

  @JSExport
  public AnimationApi animation() {
    return new AnimationApi(viewer);
  }

  @JSExport
  public ModelApi model() {
    return new ModelApi(viewer);
  }

  @JSExport
  public MaterialsApi materials() {
    return new MaterialsApi(viewer);
  }

  @JSExport
  public ImmersionApi immersion() {
    return new ImmersionApi(host);
  }

  /** Takes null for all materials. */
  @JSExport
  public EffectApi newEffect(
      String name, @Nullable JSArray<JSString> materials, double reach, boolean animated) {
    return new EffectApi(viewer, name, materials, reach, animated);
  }

  @JSExport
  public void removeEffect(String name) {
    viewer.effectCache().remove(name);
  }

  @JSExport
  public EffectImageApi newEffectImage() {
    return new EffectImageApi(viewer, images);
  }

  @JSExport
  public EffectImageApi plainEffectImage(int rgb, boolean cube) {
    return newEffectImage().fill(rgb, cube);
  }

  /** Differs from one model to the next, and is zero while there is none. */
  @JSExport
  public int modelNumber() {
    return viewer.loadedModel() == null ? 0 : viewer.modelsShown();
  }

  @JSExport
  public void clearHotspots() {
    host.hotspots().clear();
  }

  @JSExport
  public void addHotspot(
      @Nullable String position,
      @Nullable String normal,
      @Nullable String surface,
      HotspotLayer.Placer placer) {
    host.hotspots().add(new Hotspot(position, normal, surface), placer);
  }

  /** Takes its place in the order of adding. */
  @JSExport
  public JSObject locateHotspot(int index) {
    return host.hotspots().locate(index);
  }

  @JSExport
  public void placeHotspots() {
    host.hotspots().place(viewer);
  }
}
