package dev.vitrine.page.view;

import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.link.LinkParameters;
import dev.vitrine.page.link.LinkedState;
import java.util.List;
import java.util.Map;

/** Starts a model that has no textures with ambient occlusion, unless its link says otherwise. */
public final class OcclusionDefault implements LinkedState {
  private final ViewerElement viewer;

  public OcclusionDefault(ViewerElement viewer) {
    this.viewer = viewer;
  }

  /** Its parameter is the element's attribute. */
  @Override
  public List<String> parameters() {
    return List.of();
  }

  @Override
  public void record(Map<String, String> view) {
    if (isOnByDefault()) {
      view.putIfAbsent(LinkParameters.OCCLUSION, LinkParameters.OFF);
    }
  }

  @Override
  public void restore(Map<String, String> view) {
    if (!view.containsKey(LinkParameters.OCCLUSION) && isOnByDefault()) {
      viewer.toggleAttribute(LinkParameters.OCCLUSION, true);
    }
  }

  private boolean isOnByDefault() {
    return viewer.isLoaded() && viewer.getTextures().getLength() == 0;
  }
}
