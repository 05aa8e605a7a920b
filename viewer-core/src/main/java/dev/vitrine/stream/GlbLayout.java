package dev.vitrine.stream;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.json.Json;
import dev.vitrine.json.JsonParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which bytes of a GLB the importer reads before it has a shape: all buffer views but the images.
 *
 * @param shape in order, and with the padding between neighbours left out
 * @param end of the binary chunk
 */
record GlbLayout(List<Span> shape, int end) {
  /**
   * Takes the file up to {@link GlbHeader#binaryStart}. Null if it holds no image, or is in any way
   * odd: the importer then gets it whole, and mends it or says what is wrong.
   */
  static @Nullable GlbLayout read(GlbHeader header, Bytes head, JsonParser parser) {
    int start = header.binaryStart();
    byte[] chunk = head.slice(start - GlbHeader.CHUNK_HEADER, GlbHeader.CHUNK_HEADER).toArray();
    long length = LittleEndian.unsignedInt(chunk, 0);
    if (!Signature.isAt(chunk, 4, "BIN\0") || start + length > header.length()) {
      return null;
    }
    Json root =
        parser.parse(
            withoutPadding(head.slice(GlbHeader.BYTES, header.jsonLength())), TextEncoding.UTF_8);
    if (root == null) {
      return null;
    }
    Set<Integer> ofImages = viewsNamedBy(root, "images");
    if (ofImages.isEmpty()) {
      return null;
    }
    ofImages.removeAll(viewsNamedBy(root, "accessors"));
    SpanSet shape = new SpanSet();
    for (Json range : rangesOutside(ofImages, items(root, "bufferViews"))) {
      double from = number(range, "byteOffset", 0);
      double to = from + number(range, "byteLength", Double.NaN);
      if (!(from >= 0 && from <= to && to <= length)) {
        return null;
      }
      shape.add(new Span(start + (int) from, start + (int) Math.ceil(to)));
    }
    int end = start + (int) length;
    return new GlbLayout(shape.within(new Span(start, end)), end);
  }

  /** A compressed view has its range in an extension, as meshopt's has. */
  private static List<Json> rangesOutside(Set<Integer> ofImages, List<Json> views) {
    List<Json> ranges = new ArrayList<>();
    for (int index = 0; index < views.size(); index++) {
      Json view = views.get(index);
      Json extensions = view.member("extensions");
      if (extensions != null) {
        extensions.keys().forEach(name -> addIfInChunk(extensions.member(name), ranges));
      }
      if (!ofImages.contains(index)) {
        addIfInChunk(view, ranges);
      }
    }
    return ranges;
  }

  private static void addIfInChunk(@Nullable Json range, List<Json> ranges) {
    // An index that is no number may yet be read as one.
    if (range != null && range.member("buffer") != null && !(number(range, "buffer", 0) > 0)) {
      ranges.add(range);
    }
  }

  private static Set<Integer> viewsNamedBy(Json root, String list) {
    Set<Integer> views = new HashSet<>();
    for (Json item : items(root, list)) {
      double view = number(item, "bufferView", -1);
      if (view >= 0) {
        views.add((int) view);
      }
    }
    return views;
  }

  private static List<Json> items(Json root, String key) {
    Json list = root.member(key);
    List<Json> items = new ArrayList<>();
    for (int index = 0; list != null && index < list.size(); index++) {
      items.add(list.item(index));
    }
    return items;
  }

  private static double number(Json object, String key, double absent) {
    Json member = object.member(key);
    return member == null ? absent : member.number();
  }

  /** Some exporters pad with zeros, which JSON does not allow. */
  private static Bytes withoutPadding(Bytes json) {
    int length = json.length();
    while (length > 0
        && length > json.length() - 4
        && json.slice(length - 1, 1).toArray()[0] == 0) {
      length--;
    }
    return json.slice(0, length);
  }
}
