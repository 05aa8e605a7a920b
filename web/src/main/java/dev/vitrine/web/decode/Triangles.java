package dev.vitrine.web.decode;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.part.Message;

/** The indices in a worker's answer. */
final class Triangles {
  private Triangles() {}

  static Elements in(Message result) {
    ComponentType type =
        result.number("indexSize") == 2 ? ComponentType.UNSIGNED_SHORT : ComponentType.UNSIGNED_INT;
    return Elements.packed(result.bytes("triangles"), 1, type, false);
  }
}
