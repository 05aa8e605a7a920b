package dev.vitrine.convert.threemf;

import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.read.XmlReader;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The property groups of one model file: lists of what a corner of a triangle may be painted with.
 */
final class Paints {
  private static final int MAX_LAYERS = 8;

  final Paint plain = new Paint(new Material(""), Colors.NONE, Colors.NONE, List.of(), 0, 0);

  private final Container container;
  private final MapBaker baker;
  private final Warnings warnings;
  private final Map<Integer, List<Paint>> groups = new HashMap<>();
  private final Map<Integer, Texture> textures = new HashMap<>();
  private final Map<Layering, Material> layered = new HashMap<>();
  private final Set<String> said = new HashSet<>();

  /**
   * An entry of a group.
   *
   * @param color the one under any textures
   * @param cornerColor the same if it is not in the material, and otherwise {@link Colors#NONE}
   * @param layers textures, the lowest first, which all lie at {@code u} and {@code v}
   */
  record Paint(
      Material material, int color, int cornerColor, List<Texture> layers, float u, float v) {}

  private record Layering(List<Texture> textures, Layers recipe) {}

  Paints(Container container, MapBaker baker, Warnings warnings) {
    this.container = container;
    this.baker = baker;
    this.warnings = warnings;
  }

  /** Slicers name groups that they never wrote, and the shape is worth showing all the same. */
  Paint get(int group, int index, XmlReader xml) {
    List<Paint> entries = groups.getOrDefault(group, List.of());
    if (index >= 0 && index < entries.size()) {
      return entries.get(index);
    }
    warnOnce(xml, "names a colour or a material that is not there, and is left out.");
    return plain;
  }

  /** Takes the reader at the start of any resource but an object. */
  void readResource(XmlReader xml) {
    if (xml.is("basematerials")) {
      readGroup(
          xml,
          () -> ofMaterial(xml.attribute("name"), Colors.ofHex(xml.attribute("displaycolor"))));
    } else if (xml.is("colorgroup")) {
      readGroup(xml, () -> ofColor(Colors.ofHex(xml.attribute("color"))));
    } else if (xml.is("texture2d")) {
      Texture.Layout layout =
          new Texture.Layout(
              wrapOf(xml.attribute("tilestyleu")),
              wrapOf(xml.attribute("tilestylev")),
              xml.attribute("filter").equals("nearest"),
              1,
              1,
              0,
              0);
      textures.put(xml.integer("id"), new Texture(container.uriOf(xml.attribute("path")), layout));
    } else if (xml.is("texture2dgroup")) {
      readTextureGroup(xml);
    } else if (xml.is("compositematerials")) {
      int group = xml.integer("matid");
      double[] indices = xml.numbers("matindices");
      readGroup(xml, () -> mix(group, indices, xml));
    } else if (xml.is("multiproperties")) {
      double[] ids = xml.numbers("pids");
      if (ids.length == 0 || ids.length > MAX_LAYERS) {
        throw xml.damaged(
            "pids should name from 1 to " + MAX_LAYERS + " layers, but names " + ids.length);
      }
      List<Boolean> multiplies = Layers.multiplying(xml.attribute("blendmethods"), ids.length);
      readGroup(xml, () -> stack(ids, multiplies, xml));
    }
  }

  private void readGroup(XmlReader xml, Supplier<Paint> entry) {
    int id = xml.integer("id");
    List<Paint> entries = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      entries.add(entry.get());
    }
    groups.put(id, entries);
  }

  private void readTextureGroup(XmlReader xml) {
    Texture texture = textures.get(xml.integer("texid"));
    if (texture == null) {
      return;
    }
    Material material = new Material("");
    material.maps.put(Material.Slot.BASE_COLOR, texture);
    List<Texture> layers = List.of(texture);
    readGroup(
        xml,
        () ->
            new Paint(
                material,
                Colors.NONE,
                Colors.NONE,
                layers,
                (float) xml.number("u"),
                (float) xml.number("v")));
  }

  private static Paint ofMaterial(String name, int color) {
    return new Paint(Material.colored(name, color), color, Colors.NONE, List.of(), 0, 0);
  }

  /** A colour's alpha only mixes it with the layer below. */
  private Paint ofColor(int color) {
    return new Paint(
        plain.material(),
        color,
        color == Colors.NONE ? color : Colors.opaque(color),
        List.of(),
        0,
        0);
  }

  private Paint mix(int group, double[] indices, XmlReader xml) {
    double[] shares = xml.numbers("values");
    int color = Colors.NONE;
    double total = 0;
    for (int i = 0; i < Math.min(shares.length, indices.length); i++) {
      if (shares[i] > 0) {
        total += shares[i];
        color = Colors.mix(color, get(group, (int) indices[i], xml).color(), shares[i] / total);
      }
    }
    return ofColor(color);
  }

  /** Colours are blended here, and the textures over them are baked into one. */
  private Paint stack(double[] ids, List<Boolean> multiplies, XmlReader xml) {
    double[] indices = xml.numbers("pindices");
    int color = Colors.WHITE;
    Paint lowest = plain;
    List<Texture> maps = new ArrayList<>();
    List<Boolean> mapMultiplies = new ArrayList<>();
    for (int layer = 0; layer < ids.length; layer++) {
      Paint paint = get((int) ids[layer], layer < indices.length ? (int) indices[layer] : 0, xml);
      if (paint.layers().isEmpty() && maps.isEmpty()) {
        color =
            Layers.blend(
                color,
                layer == 0 && !paint.equals(plain) ? Colors.opaque(paint.color()) : paint.color(),
                multiplies.get(layer));
      } else if (!paint.layers().isEmpty()
          && (maps.isEmpty() || (paint.u() == lowest.u() && paint.v() == lowest.v()))) {
        lowest = paint;
        maps.add(paint.layers().get(0));
        mapMultiplies.add(multiplies.get(layer));
      } else {
        warnOnce(
            xml,
            "lays a colour, or a texture with other coordinates, over a texture. That layer is left out.");
      }
    }
    if (maps.isEmpty()) {
      return ofColor(color);
    }
    Material material =
        layered.computeIfAbsent(new Layering(maps, new Layers(color, mapMultiplies)), this::bake);
    return new Paint(material, color, Colors.NONE, maps, lowest.u(), lowest.v());
  }

  private Material bake(Layering layering) {
    Material material = Material.colored("", layering.recipe().color());
    baker.bake(
        layering.textures(),
        layering.recipe(),
        baked -> material.maps.put(Material.Slot.BASE_COLOR, baked.texture()));
    return material;
  }

  private void warnOnce(XmlReader xml, String what) {
    if (said.add(what)) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED, xml.file() + ", first at " + xml.place() + ", " + what);
    }
  }

  private static Texture.Wrap wrapOf(String style) {
    return switch (style) {
      case "mirror" -> Texture.Wrap.MIRROR;
      case "clamp", "none" -> Texture.Wrap.CLAMP;
      default -> Texture.Wrap.REPEAT;
    };
  }
}
