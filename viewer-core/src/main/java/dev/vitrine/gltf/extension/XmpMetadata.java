package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.json.Json;
import java.util.ArrayList;
import java.util.List;

/** Facts about the whole model, such as its title and licence, under their XMP names. */
final class XmpMetadata implements Extension {
  @Override
  public String name() {
    return "KHR_xmp_json_ld";
  }

  @Override
  public void readRoot(Property own, ModelDraft model) {
    Property reference = model.root().get("asset").get("extensions").get(name()).get("packet");
    if (!reference.exists()) {
      return;
    }
    Property packet = new IndexedList(own.get("packets")).follow(reference);
    for (String key : packet.keys()) {
      String text = key.startsWith("@") ? "" : describe(packet.get(key));
      if (!text.isEmpty()) {
        model.facts().put(key, text);
      }
    }
  }

  /** Joins a list or a set, and takes the first of several languages. */
  private static String describe(Property value) {
    for (Property list : List.of(value, value.get("@list"), value.get("@set"))) {
      if (list.is(Json.Kind.ARRAY)) {
        List<String> texts = new ArrayList<>();
        list.items().forEach(item -> texts.add(plain(item)));
        return String.join(", ", texts);
      }
    }
    return plain(value.get("rdf:_1").exists() ? value.get("rdf:_1") : value);
  }

  private static String plain(Property item) {
    Property value = item.get("@value").exists() ? item.get("@value") : item;
    if (value.is(Json.Kind.BOOLEAN)) {
      return value.flag(false) ? "true" : "false";
    }
    if (value.is(Json.Kind.NUMBER)) {
      // Printing a float properly would add kilobytes to the engine for the sake of a rating.
      long hundredths = Math.round(Math.abs(value.number(0)) * 100.0);
      String fraction = hundredths % 100 == 0 ? "" : "." + hundredths / 10 % 10 + hundredths % 10;
      return (value.number(0) < 0 ? "-" : "") + hundredths / 100 + fraction;
    }
    return value.label();
  }
}
