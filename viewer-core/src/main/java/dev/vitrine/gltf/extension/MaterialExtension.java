package dev.vitrine.gltf.extension;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** An extension of materials that is one table, by which it is both read and written. */
public abstract class MaterialExtension implements Extension {
  private final String name;
  private final SurfaceTable table;

  MaterialExtension(String name, SurfaceTable table) {
    this.name = name;
    this.table = table;
  }

  @Override
  public final String name() {
    return name;
  }

  public final SurfaceTable table() {
    return table;
  }

  /** Whether what the table holds shows on a surface that has these features. */
  public boolean counts(List<Feature> features) {
    return features.contains(requireNonNull(table.feature()));
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.read(table, own);
  }
}
