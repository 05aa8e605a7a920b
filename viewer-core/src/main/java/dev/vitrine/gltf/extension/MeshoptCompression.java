package dev.vitrine.gltf.extension;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.document.Property;

/**
 * A compressed buffer view, under either of the extension's names. Fallback data is never fetched.
 */
record MeshoptCompression(String name, MeshoptDecoder decoder) implements Extension {
  private static final int MAX_STRIDE = 256;

  @Override
  public void announce() {
    decoder.warmUp();
  }

  @Override
  public Task<Bytes> readBufferView(Property own, ModelDraft model) {
    Property filter = own.get("filter");
    MeshoptDecoder.Layout layout =
        new MeshoptDecoder.Layout(
            own.get("count").count(),
            own.get("byteStride").count(),
            own.get("mode").text(),
            filter.exists() ? filter.text() : "NONE");
    if (!isValid(layout)) {
      throw own.invalid("has a mode, filter, stride and count that do not go together");
    }
    model.reserve(own, (long) layout.count() * layout.stride());
    return model
        .buffers()
        .range(own)
        .then(data -> decoder.decode(data, layout, model.cancellation()))
        .recover(failure -> Task.failed(own.blame(failure)));
  }

  private static boolean isValid(MeshoptDecoder.Layout layout) {
    int stride = layout.stride();
    boolean indices = (stride == 2 || stride == 4) && layout.filter().equals("NONE");
    return switch (layout.mode()) {
      case "TRIANGLES" -> indices && layout.count() % 3 == 0;
      case "INDICES" -> indices;
      case "ATTRIBUTES" ->
          switch (layout.filter()) {
            case "NONE", "EXPONENTIAL" -> stride > 0 && stride % 4 == 0 && stride <= MAX_STRIDE;
            case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
            case "QUATERNION" -> stride == 8;
            default -> false;
          };
      default -> false;
    };
  }
}
