package dev.vitrine.web.element;

import dev.vitrine.inspect.Hotspot;
import dev.vitrine.scene.Viewpoint;
import dev.vitrine.viewer.LoadedModel;
import dev.vitrine.viewer.Viewer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Tells the element where its hotspots are in each picture. */
final class HotspotLayer {
  private final List<Marker> markers = new ArrayList<>();
  private final Vector3d onScreen = new Vector3d();
  private int placedModel;

  /** Takes shares of the picture's width and height. A hotspot of no depth is not to be shown. */
  @JSFunctor
  public interface Placer extends JSObject {
    void place(double u, double v, double depth, boolean facing);
  }

  private record Marker(Hotspot hotspot, Placer placer) {}

  void clear() {
    markers.clear();
  }

  void add(Hotspot hotspot, Placer placer) {
    markers.add(new Marker(hotspot, placer));
  }

  JSObject locate(int index) {
    Hotspot hotspot = markers.get(index).hotspot();
    return Js.with(
        Js.with(Js.object(), "position", Js.vector(hotspot.position())),
        "normal",
        Js.vector(hotspot.normal()));
  }

  void place(Viewer viewer) {
    LoadedModel loaded = viewer.loadedModel();
    if (markers.isEmpty()) {
      return;
    }
    Viewpoint view = viewer.activeCamera().aim();
    boolean modelIsNew = placedModel != viewer.modelsShown();
    placedModel = viewer.modelsShown();
    for (int i = 0; i < markers.size(); i++) {
      Hotspot hotspot = markers.get(i).hotspot();
      boolean present = loaded != null && hotspot.follow(loaded.model(), modelIsNew);
      view.project(hotspot.position(), viewer.activeCamera().aspect(), onScreen);
      markers
          .get(i)
          .placer()
          .place(onScreen.x, onScreen.y, present ? onScreen.z : 0, hotspot.faces(view));
    }
  }
}
