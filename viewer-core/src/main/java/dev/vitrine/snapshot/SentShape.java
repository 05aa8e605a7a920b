package dev.vitrine.snapshot;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentElements;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** One shape of a {@link SentScene}. Its streams come morphed, but not skinned. */
public final class SentShape {
  private final Message sent;

  SentShape(Message sent) {
    this.sent = sent;
  }

  public int vertexCount() {
    return sent.child("positions").number("count");
  }

  public int triangleCount() {
    return sent.bytes("corners").length() / (3 * Integer.BYTES);
  }

  /** Three for each triangle, anticlockwise from the front. */
  public int[] corners() {
    return Elements.packed(sent.bytes("corners"), 1, ComponentType.UNSIGNED_INT, false).toInts();
  }

  public float[] positions() {
    return morphed("positions", 3);
  }

  public float @Nullable [] normals() {
    return sent.has("normals") ? morphed("normals", 3) : null;
  }

  public float @Nullable [] tangents() {
    return sent.has("tangents") ? morphed("tangents", 4) : null;
  }

  public boolean areTangentsGenerated() {
    return sent.number("tangentsGenerated") == 1;
  }

  public boolean hasColors() {
    return sent.has("colors");
  }

  /** Linear, with three components or four. */
  public float @Nullable [] colors(int components) {
    return hasColors() ? morphed("colors", components) : null;
  }

  /** All zero for a set that it lacks. */
  public float[] texCoords(int set) {
    return sent.has("uv" + set) ? morphed("uv" + set, 2) : new float[vertexCount() * 2];
  }

  boolean isSkinned() {
    return sent.has("bones");
  }

  /** What carries each vertex to the world, if it is skinned. */
  public @Nullable IntFunction<Matrix4dc> skin() {
    if (!isSkinned()) {
      return null;
    }
    List<int[]> joints = new ArrayList<>();
    List<float[]> weights = new ArrayList<>();
    for (int set = 0; sent.has("joints" + set); set++) {
      joints.add(SentElements.in(sent.child("joints" + set)).toInts());
      weights.add(SentElements.in(sent.child("weights" + set)).toFloats());
    }
    return new Skinning(SentScene.matrices(sent.bytes("bones")), joints, weights)::matrixOf;
  }

  private float[] morphed(String key, int components) {
    float[] values = read(sent.child(key), components, 1);
    for (Message morph : sent.children("morphs")) {
      if (morph.has(key)) {
        float weight = (float) morph.real("weight");
        float[] offsets = read(morph.child(key), components, 0);
        for (int i = 0; i < values.length; i++) {
          values[i] += weight * offsets[i];
        }
      }
    }
    return values;
  }

  /** Drops the components that are not wanted, and fills in those that are missing. */
  private static float[] read(Message described, int components, float missing) {
    Elements stream = SentElements.in(described);
    float[] given = stream.toFloats();
    if (stream.components() == components) {
      return given;
    }
    float[] values = new float[stream.count() * components];
    for (int i = 0; i < values.length; i++) {
      int part = i % components;
      values[i] =
          part < stream.components() ? given[i / components * stream.components() + part] : missing;
    }
    return values;
  }
}
