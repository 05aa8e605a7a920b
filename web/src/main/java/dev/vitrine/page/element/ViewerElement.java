package dev.vitrine.page.element;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Options;
import dev.vitrine.page.link.OrbitPose;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.core.JSString;
import org.teavm.jso.file.Blob;
import org.teavm.jso.file.File;

/** The public API of {@code <vitrine-viewer>}, which is all that the page knows of the engine. */
@JSClass(transparent = true)
public abstract class ViewerElement extends Element {
  @JSBody(script = "return this.constructor.observedAttributes;")
  public native JSArrayReader<JSString> attributeNames();

  @JSProperty
  public abstract boolean isLoaded();

  public abstract void openFiles(JSArrayReader<File> files);

  @JSProperty
  public abstract JSArrayReader<JSString> getAvailableModels();

  public abstract void selectModel(String path);

  public abstract void allowRemoteFiles();

  public abstract void jumpCameraToGoal();

  @JSProperty
  public abstract double getTurntableRotation();

  public abstract void resetTurntableRotation(double radians);

  @JSProperty
  public abstract void setCurrentTime(double seconds);

  @JSProperty
  public abstract double getCurrentTime();

  @JSProperty
  public abstract double getDuration();

  @JSProperty
  public abstract double getTimeScale();

  @JSProperty
  public abstract void setTimeScale(double scale);

  @JSProperty
  public abstract boolean isPaused();

  public abstract void play();

  public abstract void pause();

  @JSProperty
  public abstract JSArrayReader<JSString> getAvailableAnimations();

  @JSProperty
  public abstract JSArrayReader<JSString> getAvailableVariants();

  public abstract JSPromise<Blob> toBlob(Options options);

  public abstract String toDataURL();

  public abstract JSPromise<Blob> toPhoto(Options options);

  @JSProperty
  public abstract double getPathTracedSamples();

  public abstract Point getDimensions();

  public abstract Point getBoundingBoxCenter();

  public abstract JSPromise<Blob> exportScene();

  public abstract JSPromise<Blob> toUSDZ();

  public abstract JSPromise<Blob> readFile();

  public abstract JSPromise<Blob> readFile(String uri);

  /** Gives null for no source, and for a call that a later one has overtaken. */
  public abstract JSPromise<@Nullable EffectInfo> setEffect(
      @Nullable String source, Options options);

  /** Rejects also where the element would throw. */
  @JSBody(
      params = {"name", "numbers"},
      script =
          "try { return this.setEffectParameter(name, numbers); } catch (refusal) { return Promise.reject(refusal); }")
  public native JSPromise<JSObject> setEffectParameter(String name, JSObject numbers);

  @JSProperty
  public abstract JSArrayReader<JSString> getAvailableCameras();

  @JSProperty
  public abstract JSArrayReader<JSString> getAvailableScenes();

  public abstract Statistics getStatistics();

  public abstract JSPromise<JSObject> whenSettled();

  /** Hears when the model is read in another unit or with another axis up. */
  public final void onBasisChange(Runnable listener) {
    String[] last = {basisAttributes()};
    onAttributeChange(
        event -> {
          if (!last[0].equals(basisAttributes())) {
            last[0] = basisAttributes();
            listener.run();
          }
        });
  }

  private String basisAttributes() {
    return getAttribute("model-unit") + " " + getAttribute("up-axis");
  }

  @JSProperty
  public abstract JSArrayReader<MaterialInfo> getMaterials();

  @JSProperty
  public abstract JSArrayReader<TextureInfo> getTextures();

  @JSProperty
  public abstract JSArrayReader<NodeInfo> getNodes();

  /** A negative index selects nothing. */
  @JSBody(params = "node", script = "this.selectedNode = node < 0 ? null : node;")
  public native void selectNode(int node);

  /** A negative index stands for the whole model. */
  @JSBody(params = "node", script = "this.focusNode(node < 0 ? null : node);")
  public native void focusNode(int node);

  public abstract boolean isNodeHidden(int node);

  public abstract void setNodeHidden(int node, boolean hidden);

  public abstract void isolateNode(int node);

  public abstract void showAllNodes();

  public abstract JSArrayReader<JSNumber> getMorphWeights(int node);

  public abstract void setMorphWeight(int node, int target, double weight);

  public abstract @Nullable Hit pick(double clientX, double clientY);

  public abstract ScreenPoint projectPoint(JSObject point);

  abstract Orbit getCameraOrbit();

  abstract Point getCameraTarget();

  public final OrbitPose pose() {
    Orbit orbit = getCameraOrbit();
    return new OrbitPose(
        orbit.getTheta(), orbit.getPhi(), orbit.getRadius(), getCameraTarget().toVector());
  }

  interface Orbit extends JSObject {
    @JSProperty
    double getTheta();

    @JSProperty
    double getPhi();

    @JSProperty
    double getRadius();
  }

  /** The detail of {@code loadstart}. */
  public interface Start extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    boolean isLocal();
  }

  /** The detail of {@code progress}. */
  public interface Progress extends JSObject {
    @JSProperty
    double getTotalProgress();
  }

  /** The detail of {@code error} and {@code warning}. */
  public interface Problem extends JSObject {
    /** The code of a warning that belongs to the Photo panel, and passes with its cause. */
    String CANNOT_TRACE = "path-tracing-unavailable";

    @JSProperty
    String getCode();

    @JSProperty
    String getMessage();
  }
}
