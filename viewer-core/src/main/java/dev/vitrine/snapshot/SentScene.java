package dev.vitrine.snapshot;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Surface;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.export.SurfaceMessages;
import dev.vitrine.part.Message;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A scene as a part has it: what {@link SceneSender} described, read as it is needed. */
public final class SentScene {
  private static final int MATRIX_FLOATS = 12;

  private final Message sent;
  private final List<Message> shapes;
  private final List<Message> materials;
  private final List<Draw> draws = new ArrayList<>();
  private boolean hasPointsOrLines;

  /**
   * Triangles in one material, at each of some places.
   *
   * @param rows null for a skinned shape, which its joints carry all the way to the world
   */
  public record Draw(String name, int shape, int material, @Nullable Bytes rows) {
    public int instanceCount() {
      return rows == null ? 1 : rows.length() / (MATRIX_FLOATS * Float.BYTES);
    }

    public List<Matrix4dc> instances() {
      return rows == null ? List.of(new Matrix4d()) : matrices(rows);
    }
  }

  public SentScene(Message sent) {
    this.sent = sent;
    this.shapes = sent.children("shapes");
    this.materials = sent.has("materials") ? sent.children("materials") : List.of();
    for (Message draw : sent.children("draws")) {
      SentShape shape = shape(draw.number("shape"));
      if (shape.triangleCount() == 0) {
        hasPointsOrLines = true;
      } else {
        Bytes rows = shape.isSkinned() ? null : draw.bytes("instances");
        draws.add(new Draw(draw.text("name"), draw.number("shape"), draw.number("material"), rows));
      }
    }
  }

  /** Without points and lines. */
  public List<Draw> draws() {
    return draws;
  }

  public boolean hasPointsOrLines() {
    return hasPointsOrLines;
  }

  public int shapeCount() {
    return shapes.size();
  }

  public SentShape shape(int index) {
    return new SentShape(shapes.get(index));
  }

  /** If the materials were sent along. */
  public Surface surface(int index) {
    return SurfaceMessages.surfaceIn(materials.get(index));
  }

  /** The middle of the model in the world, which all else is relative to. */
  public Vector3dc origin() {
    double[] sphere = sent.numbers("sphere");
    return new Vector3d(sphere[0], sphere[1], sphere[2]);
  }

  /** Of a sphere round the origin that holds the model. */
  public double radius() {
    return sent.numbers("sphere")[3];
  }

  /** As the renderer's {@code LightTable} writes them. */
  public float[] lightRows() {
    return floats(sent.bytes("lights"));
  }

  static List<Matrix4dc> matrices(Bytes rows) {
    float[] numbers = floats(rows);
    List<Matrix4dc> matrices = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += MATRIX_FLOATS) {
      Matrix4d matrix = new Matrix4d();
      for (int i = 0; i < MATRIX_FLOATS; i++) {
        matrix.set(i % 4, i / 4, numbers[at + i]);
      }
      matrices.add(matrix.determineProperties());
    }
    return matrices;
  }

  private static float[] floats(Bytes bytes) {
    return Elements.packed(bytes, 1, ComponentType.FLOAT, false).toFloats();
  }
}
