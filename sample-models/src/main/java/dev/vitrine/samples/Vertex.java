package dev.vitrine.samples;

import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;

/** A point of a surface. The tangent points along growing u; its w is the bitangent's sign. */
public record Vertex(Vector3dc position, Vector3dc normal, Vector4dc tangent, double u, double v) {
  static Vertex of(Vector3dc position, Vector3dc normal, Vector3dc tangent, double u, double v) {
    return new Vertex(position, normal, new Vector4d(tangent, 1), u, v);
  }

  public Vertex withUv(double newU, double newV) {
    return new Vertex(position, normal, tangent, newU, newV);
  }
}
