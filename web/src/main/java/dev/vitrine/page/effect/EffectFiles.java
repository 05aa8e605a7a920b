package dev.vitrine.page.effect;

import dev.vitrine.page.dom.Options;
import dev.vitrine.page.element.EffectInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.file.File;

/**
 * The images and libraries that a person has given. Images belong to one effect; libraries serve
 * any, until the page is left.
 */
final class EffectFiles {
  private static final int CUBE_FACES = 6;

  private final Map<String, List<File>> images = new LinkedHashMap<>();
  private final Map<String, String> libraries = new LinkedHashMap<>();
  private List<EffectInfo.Texture> textures = List.of();

  void startAfresh() {
    images.clear();
    textures = List.of();
  }

  /** Takes the textures of the variant in use. Says whether that has cost an image its place. */
  boolean suit(List<EffectInfo.Texture> declared) {
    textures = declared;
    return images.keySet().retainAll(names(false));
  }

  boolean hasTextures() {
    return !textures.isEmpty();
  }

  /** No files take a texture's image away. */
  void setImages(String texture, List<File> files) {
    List<File> ordered = new ArrayList<>(files);
    ordered.sort((first, second) -> FileNames.compareAsFaces(first.getName(), second.getName()));
    images.put(texture, ordered);
    images.values().removeIf(List::isEmpty);
  }

  /** Finds each image a texture, and six of them a cube. Gives the textures that have changed. */
  List<String> placeImages(List<File> files) {
    boolean cube = files.size() == CUBE_FACES && !names(true).isEmpty();
    List<String> changed = new ArrayList<>();
    for (File file : cube ? files.subList(0, 1) : files) {
      String texture = FileNames.textureFor(file.getName(), names(cube), images.keySet());
      setImages(texture, cube ? files : List.of(file));
      changed.add(texture);
    }
    return changed;
  }

  /** Empty if the texture has no image. */
  String label(String texture) {
    List<File> files = images.getOrDefault(texture, List.of());
    return files.isEmpty()
        ? ""
        : files.size() == 1 ? files.get(0).getName() : files.size() + " images";
  }

  void addLibrary(String name, String source) {
    libraries.put(name, source);
  }

  Options addTo(Options options) {
    Options given = Options.create();
    images.forEach(
        (texture, files) -> {
          JSArray<File> list = new JSArray<>();
          files.forEach(list::push);
          given.with(texture, list);
        });
    Options sources = Options.create();
    libraries.forEach((name, source) -> sources.with(name, source));
    return options.with("textures", given).with("libraries", sources);
  }

  private List<String> names(boolean onlyCubes) {
    List<String> names = new ArrayList<>();
    for (EffectInfo.Texture texture : textures) {
      if (texture.isCube() || !onlyCubes) {
        names.add(texture.getName());
      }
    }
    return names;
  }
}
