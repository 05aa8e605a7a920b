package dev.vitrine.trace.film;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.export.SurfaceMessages;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.part.Message;
import dev.vitrine.snapshot.SentScene;
import dev.vitrine.trace.atlas.Atlas;
import dev.vitrine.trace.scene.TracedMaterial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A model's materials, each with the textures that the engine has lent for it. One that nothing
 * shows counts as plain, and costs neither room in the atlas nor code in the shader.
 */
final class SentMaterials {
  private final List<Message> sent;
  private final List<Surface> surfaces = new ArrayList<>();

  SentMaterials(List<Message> sent, SentScene scene) {
    this.sent = sent;
    boolean[] shown = new boolean[sent.size()];
    scene.draws().forEach(draw -> shown[draw.material()] = true);
    Surface plain = new Surface("", Surface.Coverage.OPAQUE, false, List.of(), Map.of(), Map.of());
    for (int index = 0; index < shown.length; index++) {
      surfaces.add(shown[index] ? SurfaceMessages.surfaceIn(sent.get(index)) : plain);
    }
  }

  boolean hasUnlit() {
    boolean unlit = false;
    for (Surface surface : surfaces) {
      unlit |= surface.features().contains(Surface.Feature.UNLIT);
    }
    return unlit;
  }

  Set<Atlas.Source> sources() {
    Set<Atlas.Source> sources = new LinkedHashSet<>();
    for (int index = 0; index < surfaces.size(); index++) {
      for (Map.Entry<SurfaceMap, TextureUse> map : surfaces.get(index).maps().entrySet()) {
        sources.add(source(index, map.getKey(), map.getValue().sampler()));
      }
    }
    return sources;
  }

  List<TracedMaterial> placedIn(Atlas atlas) {
    List<TracedMaterial> materials = new ArrayList<>();
    for (int index = 0; index < surfaces.size(); index++) {
      Map<SurfaceMap, float[]> places = new HashMap<>();
      for (Map.Entry<SurfaceMap, TextureUse> map : surfaces.get(index).maps().entrySet()) {
        Sampler sampler = map.getValue().sampler();
        boolean blocky = sampler.magnify() == Sampler.Filter.NEAREST;
        places.put(map.getKey(), atlas.place(source(index, map.getKey(), sampler), blocky));
      }
      materials.add(new TracedMaterial(surfaces.get(index), places));
    }
    return materials;
  }

  private Atlas.Source source(int material, SurfaceMap map, Sampler sampler) {
    return new Atlas.Source(
        sent.get(material).texture(map.parameter()),
        sampler.wrapU(),
        sampler.wrapV(),
        map.isSrgb());
  }
}
