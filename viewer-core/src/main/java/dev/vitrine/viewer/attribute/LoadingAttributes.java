package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.Viewer;
import dev.vitrine.viewer.attribute.Attribute.Flag;
import java.util.List;

/** How files are fetched. The element itself decides which, and when. */
final class LoadingAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Flag("with-credentials", Viewer::setWithCredentials),
          new Flag("progressive", (viewer, on) -> viewer.loader().setProgressive(on)));

  private LoadingAttributes() {}
}
