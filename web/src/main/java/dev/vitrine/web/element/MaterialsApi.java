package dev.vitrine.web.element;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.Variant;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.export.SurfaceMessages;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.image.Ktx2Preview;
import dev.vitrine.material.Parameters;
import dev.vitrine.part.Message;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.scene.MaterialVariants;
import dev.vitrine.scene.Model;
import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import dev.vitrine.web.part.Messages;
import dev.vitrine.webgl2.BrowserBytes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;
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
  public int count() {
    return model().materials().size();
  }

  /** As {@link SurfaceMessages} describes it. */
  @JSExport
  public JSObject surface(int index) {
    return Messages.toScript(SurfaceMessages.describe(model().materials().get(index).surface()));
  }

  /** Takes the name, the coverage, the sides and the features. */
  @JSExport
  public void setSurface(int index, JSObject described) {
    Surface old = model().materials().get(index).surface();
    Message traits = Messages.fromScript(described);
    edit().setSurface(index, SurfaceMessages.surfaceIn(traits, old.values(), old.maps()));
  }

  /** As it shows, which a clip may change. */
  @JSExport
  public JSObject value(int index, String name) {
    Parameters values = model().materials().get(index).material().parameters();
    return Js.numbers(requireNonNull(values.get(name)));
  }

  @JSExport
  public int copy(int index) {
    return model().copyMaterial(index);
  }

  /** The material of each primitive in a variant, or for -1 in none. */
  @JSExport
  public Int32Array variant(int index) {
    MaterialVariants variants = model().variants();
    return Int32Array.copyFromJavaArray(
        index < 0 ? variants.own() : variants.list().get(index).materials());
  }

  /** An index past the last adds a variant, and a name of null deletes one. */
  @JSExport
  public void setVariant(int index, @Nullable String name, Int32Array materials) {
    model()
        .variants()
        .set(index, name == null ? null : new Variant(name, materials.copyToJavaArray()));
  }

  @JSExport
  public Int32Array shown() {
    return Int32Array.copyFromJavaArray(model().variants().shown());
  }

  @JSExport
  public void show(Int32Array materials) {
    edit().model().showMaterials(materials.copyToJavaArray());
  }

  @JSExport
  public ImageApi imageAt(int index) {
    return new ImageApi(viewer, model().images().get(index));
  }

  /** One without a file is painted, and {@code snapshot} promises a file of how it looks. */
  @JSExport
  public ImageApi newImage(String name, @Nullable Uint8Array file, JSObject snapshot) {
    return new ImageApi(
        viewer,
        file != null
            ? new Image(name, new BrowserBytes(file))
            : new Image(name, null, () -> fileOf(name, snapshot)));
  }

  @JSExport
  public JSObject images() {
    JSArray<JSObject> list = new JSArray<>();
    Ktx2Preview preview = loadedModel().ktx2Preview();
    for (Image image : model().images()) {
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
        edit().model().setValue(index, value, numbers.copyToJavaArray());
        return true;
      }
    }
    return false;
  }

  /** A promise of the bytes of the file. */
  @JSExport
  public JSObject save(JSObject options) {
    return Promises.toPromise(
        loadedModel().export(Messages.fromScript(options)), BrowserBytes::view);
  }

  /** A promise, or null if there is no map of that name. */
  @JSExport
  public @Nullable JSObject setMap(
      int index, String name, ImageApi image, @Nullable JSObject reading) {
    return changeMap(index, name, image.image(), reading);
  }

  @JSExport
  public @Nullable JSObject removeMap(int index, String name) {
    return changeMap(index, name, null, null);
  }

  private @Nullable JSObject changeMap(
      int index, String name, @Nullable Image image, @Nullable JSObject reading) {
    TextureUse use =
        reading == null ? null : SurfaceMessages.textureUseIn(Messages.fromScript(reading));
    for (SurfaceMap map : SurfaceMap.values()) {
      if (map.parameter().equals(name)) {
        return Promises.toPromise(
            loadedModel().setMap(index, map, image, use),
            done -> {
              viewer.invalidate();
              return null;
            });
      }
    }
    return null;
  }

  private static Task<Image> fileOf(String name, JSObject snapshot) {
    return Promises.toTask(
            call(snapshot),
            reason ->
                new Failure(
                    ProblemCode.IMAGE_UNREADABLE, String.valueOf(Js.text(reason, "message"))))
        .map(file -> new Image(name, new BrowserBytes((Uint8Array) file)));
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

  @JSBody(params = "starter", script = "return starter();")
  private static native JSObject call(JSObject starter);

  private LoadedModel edit() {
    viewer.invalidate();
    return loadedModel();
  }

  private Model model() {
    return loadedModel().model();
  }

  private LoadedModel loadedModel() {
    return requireNonNull(viewer.loadedModel());
  }
}
