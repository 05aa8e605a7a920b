package dev.vitrine.gltf.write;

import dev.vitrine.asset.Basis;
import dev.vitrine.json.JsonObject;

/** Writes the unit and the up axis of a converted model into the node that holds them. */
public final class BasisWriter {
  private BasisWriter() {}

  public static void write(Basis basis, JsonObject root) {
    float metres = basis.unit().metres;
    Basis.Up up = basis.up();
    root.objects("nodes")
        .get(Basis.NODE)
        .set("scale", new float[] {metres, metres, metres})
        .set("rotation", new float[] {up.x, 0, up.z, up.w});
  }
}
