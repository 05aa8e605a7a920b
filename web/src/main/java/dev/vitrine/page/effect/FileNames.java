package dev.vitrine.page.effect;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the names of dropped files say about their use in an effect. */
final class FileNames {
  private static final List<String> SOURCES = List.of("fx", "fxh", "hlsl", "hlsli", "glsl");
  private static final List<String> IMAGES = List.of("png", "jpg", "jpeg", "webp", "avif", "ktx2");

  /** How the names of a cube's faces commonly end, in the order in which an effect takes them. */
  private static final List<List<String>> FACES =
      List.of(
          List.of("px", "posx", "right"),
          List.of("nx", "negx", "left"),
          List.of("py", "posy", "top", "up"),
          List.of("ny", "negy", "bottom", "down"),
          List.of("pz", "posz", "front"),
          List.of("nz", "negz", "back"));

  private FileNames() {}

  static boolean isSource(String file) {
    return SOURCES.contains(extension(file));
  }

  static boolean isImage(String file) {
    return IMAGES.contains(extension(file));
  }

  /** The texture of the file's own name, or else the first without an image, or else the first. */
  static String textureFor(String file, List<String> textures, Set<String> filled) {
    for (String texture : textures) {
      if (texture.toLowerCase(Locale.ROOT).equals(stem(file))) {
        return texture;
      }
    }
    for (String texture : textures) {
      if (!filled.contains(texture)) {
        return texture;
      }
    }
    return textures.get(0);
  }

  /** Orders the faces of a cube. Names that say no side go by the alphabet. */
  static int compareAsFaces(String first, String second) {
    return face(first) != face(second) ? face(first) - face(second) : first.compareTo(second);
  }

  private static int face(String file) {
    for (int face = 0; face < FACES.size(); face++) {
      for (String ending : FACES.get(face)) {
        if (stem(file).endsWith(ending)) {
          return face;
        }
      }
    }
    return FACES.size();
  }

  private static String stem(String file) {
    return file.substring(0, Math.max(file.lastIndexOf('.'), 0)).toLowerCase(Locale.ROOT);
  }

  private static String extension(String file) {
    return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
