package dev.vitrine.xr;

import java.util.List;
import org.joml.Matrix4dc;

/** A way for pointers to move a model. */
interface Manipulator {
  /** Other pointers are pressed than before: one or two. */
  default void begin(List<Pointer> pressed, Matrix4dc head) {}

  /** The same pointers, one frame apart. */
  void move(List<Pointer> before, List<Pointer> now, Matrix4dc head);
}
