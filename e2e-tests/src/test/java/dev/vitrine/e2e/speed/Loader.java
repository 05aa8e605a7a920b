package dev.vitrine.e2e.speed;

import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A way to show a file that is not glTF. All are held to the same camera. */
enum Loader {
  VITRINE("Vitrine"),
  THREE_ROOM("three, room"),
  THREE_LAMPS("three, lamps"),
  PLAYCANVAS("PlayCanvas"),
  SPARK("Spark");

  /** Where scripts/benchmark bundles the peers' scripts, each with only the code that it uses. */
  private static final Path BUNDLES = Site.PROJECT.resolve("e2e-tests/target/loaders/bundles");

  private static final int DISTANCE = 4;
  private static final int FIELD_OF_VIEW = 45;

  final String title;

  Loader(String title) {
    this.title = title;
  }

  Map<Figure, Double> open(String name, byte[] file, int frames) throws IOException {
    try (Site site = new Site()) {
      String source = site.serve("/" + name, file);
      return Trial.runPage(
          site, this == VITRINE ? vitrine(site, source) : peer(site, source), this::code, frames);
    }
  }

  private static String vitrine(Site site, String source) throws IOException {
    // The peers take a mesh as it stands.
    String basis = source.endsWith(".stl") ? " model-unit=m up-axis=y" : "";
    String camera =
        " camera-target='0m 0m 0m' min-camera-orbit='auto auto %1$dm' max-camera-orbit='auto auto %1$dm'"
            + " field-of-view=%2$ddeg min-field-of-view=%2$ddeg max-field-of-view=%2$ddeg";
    return Contestant.WASM.embed(
        site,
        "id=viewer interaction-prompt=none style='display: block; width: 100vw; height: 100vh' src="
            + (source + basis + String.format(Locale.ROOT, camera, DISTANCE, FIELD_OF_VIEW)));
  }

  private String peer(Site site, String source) throws IOException {
    return ("<canvas id=viewer style='display: block' data-src=" + source)
        + (" data-distance=" + DISTANCE + " data-field-of-view=" + FIELD_OF_VIEW + "></canvas>")
        + ("<script type=module src="
            + site.serve("/peer.js", Files.readAllBytes(bundle()))
            + "></script>");
  }

  private Optional<Path> code(String request) {
    return request.equals("/peer.js") ? Optional.of(bundle()) : Contestant.WASM.code(request);
  }

  private Path bundle() {
    return BUNDLES.resolve(name().toLowerCase(Locale.ROOT).replace('_', '-') + ".js");
  }
}
