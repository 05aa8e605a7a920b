package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.Viewer;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;

/** What of the model is shown, and how it stands. */
final class ModelAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Text("variant-name", Viewer::setVariant),
          new Text("scene-name", (viewer, name) -> viewer.framer().setScene(name)),
          new Text("orientation", (viewer, angles) -> viewer.framer().setOrientation(angles)),
          new Text("scale", (viewer, factors) -> viewer.framer().setScale(factors)));

  private ModelAttributes() {}
}
