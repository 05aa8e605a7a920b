package dev.vitrine.gltf.mesh;

import dev.vitrine.gltf.accessor.Buffers;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A primitive while it is read. */
public final class PrimitiveDraft {
  private final Property json;
  private final int material;
  private final Map<Integer, Integer> variantMaterials = new LinkedHashMap<>();
  private @Nullable Compression compression;
  private @Nullable SplatDraft splats;

  /**
   * Compressed data that stands in for the indices and for some attributes.
   *
   * @param json where the file describes it
   * @param attributeIds an object that gives each attribute's number in the data
   */
  public record Compression(
      Property json, Buffers.View view, Property attributeIds, MeshDecoder decoder) {}

  PrimitiveDraft(Property json, IndexedList materials) {
    this.json = json;
    Property own = json.get("material");
    this.material = own.exists() ? own.indexInto(materials) : materials.size();
  }

  public void setCompression(Compression compression) {
    this.compression = compression;
  }

  public void setSplats(SplatDraft splats) {
    this.splats = splats;
  }

  public Map<Integer, Integer> variantMaterials() {
    return variantMaterials;
  }

  public Property json() {
    return json;
  }

  /** One past the file's materials if it names none. */
  int material() {
    return material;
  }

  /** Its own, and those of its variants. */
  List<Integer> materials() {
    List<Integer> all = new ArrayList<>(List.of(material));
    all.addAll(variantMaterials.values());
    return all;
  }

  @Nullable SplatDraft splats() {
    return splats;
  }

  @Nullable Compression compression() {
    return compression;
  }
}
