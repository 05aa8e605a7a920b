package dev.vitrine.web.element;

import dev.vitrine.asset.Image;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.webgl2.BrowserBitmap;
import org.teavm.jso.JSExport;

/** An image that maps can be given, which the element's script holds on to. */
public final class ImageApi {
  private final Viewer viewer;
  private final Image image;

  ImageApi(Viewer viewer, Image image) {
    this.viewer = viewer;
    this.image = image;
  }

  Image image() {
    return image;
  }

  /** Shows what a canvas or a video has now, in the maps that read this image. */
  @JSExport
  public void paint(BrowserBitmap.Handle element, int width, int height) {
    viewer.withModel(
        loaded -> loaded.paint(image, new BrowserBitmap(element, 0, 0, width, height)));
  }
}
