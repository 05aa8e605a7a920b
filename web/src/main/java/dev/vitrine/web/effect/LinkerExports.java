package dev.vitrine.web.effect;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.BakedReader;
import dev.vitrine.effect.baked.Members;
import dev.vitrine.effect.link.Easing;
import dev.vitrine.effect.link.LinkedEffect;
import dev.vitrine.effect.link.Options;
import dev.vitrine.effect.link.SmoothNormals;
import dev.vitrine.web.element.Js;
import dev.vitrine.web.json.BrowserJson;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;

/** The Java in effects.js: one effect on its way to the engine, and its values from then on. */
public final class LinkerExports {
  private @Nullable LinkedEffect effect;

  /** Takes a value for the engine. */
  @JSFunctor
  public interface Sink extends JSObject {
    void accept(String uniform, Float32Array numbers);
  }

  private LinkerExports() {}

  @JSExport
  public static LinkerExports newLinker() {
    return new LinkerExports();
  }

  @JSExport
  public static Float32Array smoothNormals(Float32Array positions, Int32Array corners) {
    return Float32Array.copyFromJavaArray(
        SmoothNormals.of(positions.copyToJavaArray(), corners.copyToJavaArray()));
  }

  /** Answers with the engine's {@code plan} and the user's {@code info}. */
  @JSExport
  public String link(
      JSObject baked, JSObject options, JSArray<JSString> modelMaterials, JSObject glue) {
    List<String> materials = new ArrayList<>();
    for (int i = 0; i < modelMaterials.getLength(); i++) {
      materials.add(modelMaterials.get(i).stringValue());
    }
    return Answers.of(
        () -> {
          effect =
              new LinkedEffect(
                  BakedReader.read(BrowserJson.of(baked)),
                  Options.read(BrowserJson.of(options)),
                  materials,
                  name -> requireNonNull(Js.text(glue, name)));
          return new Members().with("plan", effect.plan()).with("info", effect.info()).json();
        });
  }

  /** Always answers with a problem. */
  @JSExport
  public String explain(String driverMessage) {
    return Answers.of(
        () -> {
          throw requireNonNull(effect).explain(driverMessage);
        });
  }

  @JSExport
  public String set(String name, JSObject value, double now, double duration, String easing) {
    return Answers.of(
        () -> {
          requireNonNull(effect)
              .values()
              .set(name, BrowserJson.of(value), now, duration, Easing.named(easing));
          return "{}";
        });
  }

  @JSExport
  public void advance(double now, Sink sink) {
    requireNonNull(effect)
        .values()
        .advance(
            now,
            (uniform, value) -> {
              Float32Array numbers = new Float32Array(value.length);
              for (int i = 0; i < value.length; i++) {
                numbers.set(i, (float) value[i]);
              }
              sink.accept(uniform, numbers);
            });
  }

  @JSExport
  public boolean isMoving(String name) {
    return requireNonNull(effect).values().isMoving(name);
  }
}
