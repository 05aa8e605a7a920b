package dev.vitrine.splat.paint;

import dev.vitrine.part.Message;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * All of a view that order and colour depend on. A perspective eye may turn without changing
 * either, and an orthographic one may move.
 */
record Eye(Vector3dc position, Vector3dc back, boolean orthographic) {
  static final Eye NOWHERE = new Eye(new Vector3d(), new Vector3d(), false);

  static Eye in(Message request) {
    return new Eye(
        new Vector3d(request.numbers("eye")),
        new Vector3d(request.numbers("back")),
        request.number("orthographic") == 1);
  }

  boolean seesLike(Eye other) {
    return orthographic == other.orthographic
        && (orthographic
                ? back.distanceSquared(other.back)
                : position.distanceSquared(other.position))
            == 0;
  }
}
