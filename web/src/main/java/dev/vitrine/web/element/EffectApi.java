package dev.vitrine.web.element;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.UserEffect;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Uint8Array;

/** One user's effect, as effects.js puts it together. Everything has been checked there. */
public final class EffectApi {

  private final Viewer viewer;
  private final String effectName;
  private final @Nullable Set<String> materials;
  private final double reach;
  private final boolean animated;
  private final List<UserEffect.Pass> passes = new ArrayList<>();
  private final List<UserEffect.Picture> pictures = new ArrayList<>();
  private final Parameters parameters = new Parameters();

  /**
   * From the bytes of float positions and of the triangles' integer corners, to those of float
   * normals.
   */
  @JSFunctor
  public interface NormalSource extends JSObject {
    Uint8Array make(Uint8Array positions, Uint8Array corners);
  }

  EffectApi(
      Viewer viewer,
      String name,
      @Nullable JSArray<JSString> materials,
      double reach,
      boolean animated) {
    this.viewer = viewer;
    this.effectName = name;
    this.materials = materials == null ? null : namesIn(materials);
    this.reach = reach;
    this.animated = animated;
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
    RenderLayer[] read = new RenderLayer[UserEffect.Pass.LAYERS];
    for (int i = 0; i < read.length; i++) {
      int start = i * (RenderState.NUMBERS + 1);
      int end = start + RenderState.NUMBERS;
      RenderState state = RenderState.fromNumbers(Arrays.copyOfRange(numbers, start, end));
      read[i] = new RenderLayer(name, (int) numbers[end], state);
    }
    passes.add(
        new UserEffect.Pass(
            name,
            passes.size(),
            viewer.effectCache().read(name, text),
            List.of(read),
            wireframe,
            normals == null ? null : surface -> normalsOf(surface, normals)));
  }

  @JSExport
  public void addPicture(
      String name, EffectImageApi image, boolean srgb, boolean smooth, int wrapU, int wrapV) {
    Sampler.Filter blending = smooth ? Sampler.Filter.LINEAR : Sampler.Filter.NEAREST;
    Sampler.Wrap[] wraps = Sampler.Wrap.values();
    Sampler sampler = new Sampler(blending, blending, blending, wraps[wrapU], wraps[wrapV], false);
    pictures.add(new UserEffect.Picture(name, image.faces(), srgb, sampler));
  }

  @JSExport
  public void setValue(String name, Float32Array numbers) {
    float[] value = parameters.edit(name, numbers.getLength());
    for (int i = 0; i < value.length; i++) {
      value[i] = numbers.get(i);
    }
    viewer.invalidate();
  }

  @JSExport
  public JSObject link() {
    return Promises.toPromise(viewer.effectCache().link(effect()), done -> null);
  }

  @JSExport
  public void apply() {
    viewer.effectCache().apply(effect());
  }

  @JSExport
  public void discardPass(String text) {
    viewer.effectCache().discard(text);
  }

  private UserEffect effect() {
    return new UserEffect(effectName, materials, passes, pictures, parameters, reach, animated);
  }

  private static Set<String> namesIn(JSArray<JSString> list) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < list.getLength(); i++) {
      names.add(list.get(i).stringValue());
    }
    return names;
  }

  private static Elements normalsOf(Geometry surface, NormalSource source) {
    Uint8Array normals =
        source.make(
            BrowserBytes.view(Bytes.ofFloats(surface.positions().toFloats())),
            BrowserBytes.view(Bytes.ofInts(surface.triangleCorners())));
    return Elements.packed(new BrowserBytes(normals), 3, ComponentType.FLOAT, false);
  }
}
