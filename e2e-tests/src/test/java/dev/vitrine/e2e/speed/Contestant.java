package dev.vitrine.e2e.speed;

import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A viewer that the benchmark runs, and how a page gets it. */
enum Contestant {
  WASM,
  JS,
  MODEL_VIEWER;

  /** Where scripts/benchmark installs the peer. */
  private static final Path PEER =
      Site.PROJECT.resolve(
          "e2e-tests/target/peer/node_modules/@google/model-viewer/dist/model-viewer.min.js");

  /** Adds its files to a site, and gives the markup that shows a model there. */
  String embed(Site site, String attributes) throws IOException {
    if (this == JS) {
      site.refuse("/engine.wasm", 404);
    }
    if (this != MODEL_VIEWER) {
      return "<script type=module src=/vitrine.js></script><vitrine-viewer min-render-scale=1 "
          + attributes
          + "></vitrine-viewer>";
    }
    site.serve("/model-viewer.js", Files.readAllBytes(PEER));
    // It would otherwise draw fewer pixels when frames are slow, and take Draco from a CDN.
    return "<script>ModelViewerElement = { minimumRenderScale: 1, dracoDecoderLocation: '/decoders/draco/' }</script>"
        + "<script type=module src=/model-viewer.js></script><model-viewer "
        + attributes
        + "></model-viewer>";
  }

  /** The file of code behind a request, if it is one that was served. */
  Optional<Path> code(String request) {
    Path file = request.equals("/model-viewer.js") ? PEER : Site.DIST.resolve(request.substring(1));
    boolean refused = this == JS && request.equals("/engine.wasm");
    return Optional.of(file).filter(served -> !refused && Files.isRegularFile(served));
  }
}
