package dev.vitrine.effect.link;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Members;
import dev.vitrine.effect.baked.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides what each sampler uniform reads: a given image, a map of the material, or one colour. */
final class Pictures {
  private static final int WHITE = 0xffffff;
  private static final int FLAT_NORMAL = 0x8080ff;

  private final List<Baked.Texture> textures;
  private final List<String> given;
  private final Map<String, Members> byName = new LinkedHashMap<>();
  private final Set<String> cubes = new HashSet<>();

  Pictures(List<Baked.Texture> textures, List<String> given) {
    this.textures = textures;
    this.given = given;
  }

  /** The name that the engine finds it by. A material that has a map of that name answers first. */
  String nameFor(Baked.Reading reading) {

    for (int index = 0; index < textures.size(); index++) {
      Baked.Texture texture = textures.get(index);
      if (texture.name().equals(reading.texture())) {
        String image = given.contains(texture.name()) ? texture.name() : texture.source();
        boolean own = image != null && given.contains(image);
        String map = texture.map();
        if (reading.cube()) {
          cubes.add(texture.source() == null ? texture.name() : texture.source());
        }
        String name =
            own || map == null
                ? (reading.cube() ? "Cube" : "Picture")
                    + index
                    + (reading.smooth() ? "s" : "p")
                    + reading.wrapU()
                    + reading.wrapV()
                : map;
        byName.put(
            name,
            new Members()
                .with("name", name)
                .with("texture", own ? image : null)
                .with("cube", reading.cube())
                .with("standIn", "NormalMap".equals(map) ? FLAT_NORMAL : WHITE)
                .with("srgb", texture.srgb())
                .with("smooth", reading.smooth())
                .with("wrapU", reading.wrapU())
                .with("wrapV", reading.wrapV()));
        return name;
      }
    }
    throw Place.NOWHERE.invalid(
        "The baked effect reads "
            + reading.texture()
            + ", which it does not declare. Bake it again.");
  }

  boolean isReadAsCube(String texture) {
    return cubes.contains(texture);
  }

  /** All that have been named. */
  List<Members> describe() {
    return new ArrayList<>(byName.values());
  }
}
