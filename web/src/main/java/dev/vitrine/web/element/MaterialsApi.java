package dev.vitrine.web.element;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.image.Ktx2Preview;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Uint8Array;

/** The materials and images of the model on show, on the same terms as {@link ModelApi}. */
public final class MaterialsApi {
  private final Viewer viewer;

  /** Starts work, and gives its promise. */
  @JSFunctor
  interface Starter extends JSObject {
    JSObject start();
  }

  MaterialsApi(Viewer viewer) {
    this.viewer = viewer;
  }

  @JSExport
  public JSObject list() {
    JSArray<JSObject> list = new JSArray<>();
    for (SurfaceMaterial material : loadedModel().model().materials()) {
      Surface surface = material.surface();
      JSObject maps = Js.object();
      surface.maps().forEach((map, use) -> Js.with(maps, map.parameter(), use.image()));
      List<String> features = new ArrayList<>();
      surface.features().forEach(feature -> features.add(feature.name()));
      JSObject facts = Js.with(Js.object(), "name", surface.name());
      Js.with(facts, "baseColor", Js.numbers(material.value(SurfaceValue.BASE_COLOR)));
      Js.with(facts, "metallic", material.value(SurfaceValue.METALLIC)[0]);
      Js.with(facts, "roughness", material.value(SurfaceValue.ROUGHNESS)[0]);
      Js.with(facts, "alphaMode", surface.coverage().name());
      Js.with(facts, "doubleSided", surface.doubleSided());
      Js.with(facts, "features", Js.strings(features));
      list.push(Js.with(facts, "maps", maps));
    }
    return list;
  }

  @JSExport
  public JSObject images() {
    JSArray<JSObject> list = new JSArray<>();
    Ktx2Preview preview = loadedModel().ktx2Preview();
    for (Image image : loadedModel().model().images()) {
      Bytes file = image.file() != null ? image.file() : Bytes.of(new byte[0]);
      ImageSummary summary = ImageSummary.of(file);
      JSObject facts = Js.with(Js.object(), "name", image.name());
      Js.with(facts, "mimeType", summary.mediaType());
      Js.with(facts, "width", summary.size().width());
      Js.with(facts, "height", summary.size().height());
      withStarter(
          facts,
          "transcode",
          () -> Promises.toPromise(preview.of(image.name(), file), MaterialsApi::describe));
      list.push(Js.with(facts, "bytes", BrowserBytes.view(file)));
    }
    return list;
  }

  /** Numbers that are not given stay as they are. Says whether there is a value of that name. */
  @JSExport
  public boolean setValue(int index, String name, Float32Array numbers) {
    for (SurfaceValue value : SurfaceValue.values()) {
      if (value.parameter().equals(name)) {
        loadedModel().model().setValue(index, value, numbers.copyToJavaArray());
        viewer.invalidate();
        return true;
      }
    }
    return false;
  }

  /** A promise of the bytes of a GLB. */
  @JSExport
  public JSObject exportGlb() {
    return Promises.toPromise(loadedModel().export(), BrowserBytes::view);
  }

  /** A promise, or null if there is no map of that name. */
  @JSExport
  public @Nullable JSObject setMap(int index, String name, String imageName, Uint8Array file) {
    for (SurfaceMap map : SurfaceMap.values()) {
      if (map.parameter().equals(name)) {
        return Promises.toPromise(
            loadedModel().replaceMap(index, map, imageName, new BrowserBytes(file)),
            done -> {
              viewer.invalidate();
              return null;
            });
      }
    }
    return null;
  }

  private static JSObject describe(Pixels.Levels picture) {
    JSObject size =
        Js.with(Js.with(Js.object(), "width", picture.width()), "height", picture.height());
    return Js.with(size, "pixels", BrowserBytes.view(picture.levels().get(0)));
  }

  @JSBody(
      params = {"object", "key", "starter"},
      script = "object[key] = starter;")
  private static native void withStarter(JSObject object, String key, Starter starter);

  private LoadedModel loadedModel() {
    return requireNonNull(viewer.loadedModel());
  }
}
