package dev.vitrine.web.element;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.CubeFaces;
import dev.vitrine.image.EffectImages;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.BrowserImages;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Uint8Array;

/**
 * The decoded image of an effect's texture, which effects.js holds on to from one call to the next.
 */
public final class EffectImageApi {
  private final Viewer viewer;
  private final BrowserImages images;
  private List<Pixels> faces = List.of();

  EffectImageApi(Viewer viewer, BrowserImages images) {
    this.viewer = viewer;
    this.images = images;
  }

  /** One, or the six of a cube. */
  List<Pixels> faces() {
    return faces;
  }

  EffectImageApi fill(int rgb, boolean cube) {
    Bytes texel =
        Bytes.of(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb, (byte) 255});
    faces =
        Collections.nCopies(
            cube ? CubeFaces.COUNT : 1, new Pixels.Levels(1, 1, PixelFormat.RGBA8, List.of(texel)));
    return this;
  }

  @JSExport
  public JSObject decode(String texture, JSArray<Uint8Array> files, boolean cube, boolean srgb) {
    List<Bytes> given = new ArrayList<>();
    for (int i = 0; i < files.getLength(); i++) {
      given.add(new BrowserBytes(files.get(i)));
    }
    EffectImages decoder =
        new EffectImages(
            images, (file, longest) -> images.decodeAny(file, longest).map(bitmap -> bitmap));
    Task<List<Pixels>> decoded =
        viewer
            .effectCache()
            .capabilities()
            .then(limits -> decoder.decode(texture, given, cube, srgb, limits));
    return Promises.toPromise(decoded.map(result -> faces = result), done -> null);
  }
}
