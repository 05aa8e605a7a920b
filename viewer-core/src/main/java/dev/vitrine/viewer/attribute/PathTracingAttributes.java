package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.PathTracing;
import dev.vitrine.viewer.attribute.Attribute.Flag;
import dev.vitrine.viewer.attribute.Attribute.Numeric;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;

/** The path-traced picture, and the lens that only it has. */
final class PathTracingAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Flag("path-tracing", (viewer, on) -> viewer.pathTracing().setEnabled(on)),
          new Numeric(
              "path-tracing-samples",
              PathTracing.DEFAULT_SAMPLES,
              (viewer, count) -> viewer.pathTracing().setSamples(count)),
          new Numeric(
              "camera-aperture", 0, (viewer, share) -> viewer.pathTracing().setAperture(share)),
          new Text("camera-focus", (viewer, place) -> viewer.pathTracing().setFocus(place)));

  private PathTracingAttributes() {}
}
