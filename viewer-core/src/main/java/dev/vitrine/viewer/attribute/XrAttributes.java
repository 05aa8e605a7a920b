package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;

/** Of AR's attributes, the one that also changes the page's picture. */
final class XrAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Text(
              "ar-placement",
              (viewer, place) -> viewer.renderSettings().setShadowOnWall("wall".equals(place))));

  private XrAttributes() {}
}
