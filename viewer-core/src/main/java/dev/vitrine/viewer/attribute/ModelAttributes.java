package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.Viewer;
import dev.vitrine.viewer.attribute.Attribute.Numeric;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;

/** What of the model is shown, and how it stands. */
final class ModelAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Text("variant-name", Viewer::setVariant),
          new Text("scene-name", (viewer, name) -> viewer.framer().setScene(name)),
          new Text("orientation", (viewer, angles) -> viewer.framer().setOrientation(angles)),
          new Text("scale", (viewer, factors) -> viewer.framer().setScale(factors)),
          new Text("model-unit", (viewer, unit) -> viewer.framer().setUnit(unit)),
          new Text("up-axis", (viewer, axis) -> viewer.framer().setUpAxis(axis)),
          new Numeric(
              "point-size", 2, (viewer, pixels) -> viewer.renderSettings().setPointSize(pixels)));

  private ModelAttributes() {}
}
