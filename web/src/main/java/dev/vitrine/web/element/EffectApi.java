package dev.vitrine.web.element;

import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.Effect;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.UserEffect;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBitmap;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;

/** One user's effect, as effects.js puts it together. Everything has been checked there. */
public final class EffectApi {
  private static final int NUMBERS_PER_LAYER = 22;

  private final Viewer viewer;
  private final UserEffect effect;

  EffectApi(Viewer viewer, @Nullable JSObject materials, double reach, boolean animated) {
    this.viewer = viewer;
    this.effect =
        new UserEffect(
            name -> materials == null || Js.text(materials, name) != null, reach, animated);
  }

  /** Each layer is the numbers of its state, then its order. */
  @JSExport
  public void addPass(
      String name, String text, Float32Array layers, boolean wireframe, boolean needsNormals) {
    RenderLayer[] read = new RenderLayer[layers.getLength() / NUMBERS_PER_LAYER];
    for (int i = 0; i < read.length; i++) {
      float[] numbers = new float[NUMBERS_PER_LAYER];
      copy(layers, i * NUMBERS_PER_LAYER, numbers);
      read[i] =
          new RenderLayer(name, (int) numbers[NUMBERS_PER_LAYER - 1], RenderState.of(numbers));
    }
    Effect shaders = viewer.wardrobe().read(name, text);
    effect.passes.add(
        new UserEffect.Pass(effect.passes.size(), shaders, read, wireframe, needsNormals));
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
        new UserEffect.Picture(name, new BrowserBitmap(bitmap, width, height), srgb, sampler));
  }

  @JSExport
  public void setValue(String name, Float32Array numbers) {
    copy(numbers, 0, effect.parameters.edit(name, numbers.getLength()));
    viewer.invalidate();
  }

  @JSExport
  public JSObject tryOn() {
    return Promises.toPromise(viewer.wardrobe().tryOn(effect), done -> null);
  }

  /** An effect without passes restores the models' own materials. */
  @JSExport
  public void wear() {
    viewer.wardrobe().wear(effect.passes.isEmpty() ? null : effect);
  }

  @JSExport
  public void discardPass(String text) {
    viewer.wardrobe().discard(text);
  }

  private static void copy(Float32Array from, int start, float[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = from.get(start + i);
    }
  }
}
