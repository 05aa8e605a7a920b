package dev.vitrine.web.element;

import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.WebGl2Device;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float64Array;

/** What webxr.js needs of the engine. */
public final class ImmersionApi {
  private final ElementHost host;
  private final Viewer viewer;

  ImmersionApi(ElementHost host) {
    this.host = host;
    this.viewer = host.viewer();
  }

  @JSExport
  public JSObject context() {
    return Promises.toPromise(host.graphics(), ready -> ((WebGl2Device) ready.device()).context());
  }

  @JSExport
  public void begin(boolean overCamera) {
    viewer.immersion().begin(overCamera);
  }

  @JSExport
  public void end() {
    viewer.immersion().end();
  }

  @JSExport
  public JSObject subject() {
    return Js.numbers(viewer.immersion().subject());
  }

  @JSExport
  public void setLight(@Nullable String panoramaUrl) {
    viewer.lighting().setEstimate(panoramaUrl);
  }

  @JSExport
  public void frame(
      double milliseconds,
      @Nullable JSObject framebuffer,
      int width,
      int height,
      Float64Array picture) {
    double[] numbers = new double[picture.getLength()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = picture.get(i);
    }
    viewer
        .immersion()
        .frame(milliseconds, WebGl2Device.foreignTarget(framebuffer, width, height), numbers);
    host.pictureChanged();
  }
}
