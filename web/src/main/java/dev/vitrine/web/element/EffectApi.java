package dev.vitrine.web.element;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.UserEffect;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBitmap;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Uint8Array;

/** One user's effect, as effects.js puts it together. Everything has been checked there. */
public final class EffectApi {
  private static final int LAYERS_OF_A_PASS = 6;

  private final Viewer viewer;
  private final UserEffect effect;

  /**
   * From the bytes of float positions and of the triangles' integer corners, to those of float
   * normals.
   */
  @JSFunctor
  public interface NormalSource extends JSObject {
    Uint8Array make(Uint8Array positions, Uint8Array corners);
  }

  EffectApi(Viewer viewer, @Nullable JSObject materials, double reach, boolean animated) {
    this.viewer = viewer;
    this.effect =
        new UserEffect(
            name -> materials == null || Js.text(materials, name) != null, reach, animated);
  }

  /** Each layer is the numbers of its state, then its order. */
  @JSExport
  public void addPass(
      String name,
      String text,
      Float32Array layers,
      boolean wireframe,
      @Nullable NormalSource normals) {
    float[] numbers = layers.copyToJavaArray();
    RenderLayer[] read = new RenderLayer[LAYERS_OF_A_PASS];
    for (int i = 0; i < read.length; i++) {
      int start = i * (RenderState.NUMBERS + 1);
      int end = start + RenderState.NUMBERS;
      RenderState state = RenderState.fromNumbers(Arrays.copyOfRange(numbers, start, end));
      read[i] = new RenderLayer(name, (int) numbers[end], state);
    }
    effect.passes.add(
        new UserEffect.Pass(
            effect.passes.size(),
            viewer.effectCache().read(name, text),
            read,
            wireframe,
            normals == null ? null : surface -> normalsOf(surface, normals)));
  }

  @JSExport
  public void addPicture(
      String name,
      BrowserBitmap.Handle bitmap,
      int width,
      int height,
      boolean srgb,
      int filter,
      int wrapU,
      int wrapV) {
    Sampler.Filter blending = Sampler.Filter.values()[filter];
    Sampler.Wrap[] wraps = Sampler.Wrap.values();
    Sampler sampler = new Sampler(blending, blending, blending, wraps[wrapU], wraps[wrapV], false);
    effect.pictures.add(
        new UserEffect.Picture(
            name, new BrowserBitmap(bitmap, 0, 0, width, height), srgb, sampler));
  }

  @JSExport
  public void setValue(String name, Float32Array numbers) {
    float[] value = effect.parameters.edit(name, numbers.getLength());
    for (int i = 0; i < value.length; i++) {
      value[i] = numbers.get(i);
    }
    viewer.invalidate();
  }

  @JSExport
  public JSObject link() {
    return Promises.toPromise(viewer.effectCache().link(effect), done -> null);
  }

  /** An effect without passes restores the models' own materials. */
  @JSExport
  public void apply() {
    viewer.effectCache().apply(effect.passes.isEmpty() ? null : effect);
  }

  @JSExport
  public void discardPass(String text) {
    viewer.effectCache().discard(text);
  }

  private static Elements normalsOf(Geometry surface, NormalSource source) {
    Uint8Array normals =
        source.make(
            BrowserBytes.view(Bytes.ofFloats(surface.positions().toFloats())),
            BrowserBytes.view(Bytes.ofInts(surface.triangleCorners())));
    return Elements.packed(new BrowserBytes(normals), 3, ComponentType.FLOAT, false);
  }
}
