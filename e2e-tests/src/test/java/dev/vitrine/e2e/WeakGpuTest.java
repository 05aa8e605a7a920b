package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The browser's WebGL is made to behave as that of a weak or failing device does. */
class WeakGpuTest extends SquareTest {
  private static final String WRAP =
      """
      window.wrap = (name, around) => {
        const real = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...args) { return around.call(this, real.bind(this), ...args); };
      };
      window.lose = (gl) => gl.getExtension('WEBGL_lose_context')?.loseContext();
      """;

  private static final String NO_FLOAT_TARGETS =
      "wrap('getExtension', (call, name) => (name.includes('color_buffer') ? null : call(name)));";

  private ViewerPage open(String device, GltfBuilder model) {
    return pinned()
        .initScript(WRAP + device)
        .attribute("src", site.serve("/model.glb", model.glb()))
        .open();
  }

  /** Too many samples make a real error, and so a frame buffer that is really incomplete. */
  private static String refusing(String condition) {
    return "wrap('renderbufferStorageMultisample', (call, target, samples, format, width, height) =>"
        + " call(target, ("
        + condition
        + ") ? 999 : samples, format, width, height));";
  }

  private static GltfBuilder veiledSquare() {
    GltfBuilder gltf = square(ORANGE);
    gltf.node("Veil")
        .at(0, 0, 0.1)
        .mesh(
            Shapes.plane(1, 1),
            gltf.material("Veil").unlit().color(Rgba.WHITE.withAlpha(0.25)).blend());
    return gltf;
  }

  @ParameterizedTest
  @CsvSource({"samples > 0, 0", "format === 0x881a, 1", "width > 100, 1"})
  void aRefusedFrameBufferGivesWayToAPlainerOne(String refused, int warnings) {
    ViewerPage viewer = open(refusing(refused), veiledSquare()).awaitLoad();
    viewer.snapshot().expect(0.5, 0.5, ORANGE.mix(Rgba.WHITE, 0.25).toSrgb());
    assertThat(viewer.warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.code().equals("gpu-limit"));
  }

  @Test
  void whenEveryFrameBufferIsRefusedAnErrorSaysSo() {
    assertThat(open(refusing("true"), square(ORANGE)).awaitError().message())
        .contains("refused every frame buffer");
  }

  @Test
  void withoutFloatTargetsBlendingIsStillLinearAndAWarningIsGiven() {
    ViewerPage viewer = open(NO_FLOAT_TARGETS, veiledSquare()).awaitLoad();
    viewer.snapshot().expect(0.5, 0.5, ORANGE.mix(Rgba.WHITE, 0.25).toSrgb());
    assertThat(viewer.warnings()).extracting(ViewerEvent::code).containsExactly("gpu-limit");
  }

  /**
   * Under half a sky, a mirror tilted up shows all of its radiance and an upright matte card half.
   */
  @Test
  void withoutFloatTargetsTheEnvironmentKeepsItsLightAboveWhite() {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Mirror")
        .at(-0.5, 0, 0)
        .rotate(-30, 1, 0, 0)
        .mesh(Shapes.plane(0.8, 1), gltf.material("Mirror").roughness(0));
    gltf.node("Card")
        .at(0.5, 0, 0)
        .mesh(
            Shapes.plane(0.8, 1),
            gltf.material("Matte").metallic(0).khr("specular", "specularFactor", 0));
    Rgba sky = Rgba.of(40, 20, 5);
    byte[] panorama = new Picture(64, 32, (u, v) -> v < 0.5 ? sky : Rgba.BLACK).hdr();
    pinned()
        .initScript(WRAP + NO_FLOAT_TARGETS)
        .attribute("environment-image", site.serve("/sky.hdr", panorama))
        .attribute("exposure", "0.02")
        .attribute("src", site.serve("/model.glb", gltf.glb()))
        .open()
        .awaitLoad()
        .snapshot()
        .expect(0.3, 0.5, sky.times(0.02).toSrgb())
        .expect(0.7, 0.5, sky.times(0.01).toSrgb());
  }

  @Test
  void aContextThatIsLostFromTheStartIsReplaced() {
    String device =
        """
        const getContext = HTMLCanvasElement.prototype.getContext;
        let first = true;
        HTMLCanvasElement.prototype.getContext = function (...args) {
          const context = getContext.apply(this, args);
          if (first && args[0] === 'webgl2') lose(context), first = false;
          return context;
        };
        """;
    open(device, square(ORANGE)).awaitLoad().snapshot().expect(0.5, 0.5, ORANGE.toSrgb());
  }

  @Test
  void aContextThatALargeFrameLosesGetsASmallerOne() {
    String device =
        "wrap('renderbufferStorageMultisample', function (call, ...args) { if (args[3] > 100) lose(this); call(...args); });";
    ViewerPage viewer = open(device, square(ORANGE)).awaitLoad();
    viewer.snapshot().expect(0.5, 0.5, ORANGE.toSrgb());
    assertThat(viewer.warnings()).extracting(ViewerEvent::code).contains("gpu-limit");
  }

  @Test
  void aContextThatIsAlwaysLostIsAnErrorAndALaterSourceTriesAgain() {
    String device =
        "wrap('renderbufferStorageMultisample', function (call, ...args) { if (!window.mended) lose(this); call(...args); });";
    ViewerPage viewer = open(device, square(ORANGE));
    assertThat(viewer.awaitError().code()).isEqualTo("context-lost");
    viewer.eval("window.mended = true");
    viewer.load("/model.glb?again").snapshot().expect(0.5, 0.5, ORANGE.toSrgb());
  }

  @Test
  void theSharedCanvasShrinksAgainAfterALargePicture() {
    String one =
        "<vitrine-viewer src='"
            + site.serve("/model.glb", square(ORANGE).glb())
            + "' style='height: 50px'></vitrine-viewer>";
    ViewerPage viewer = visit().probeGl().openHtml(one + one).awaitLoad().awaitLoad();
    viewer.eval("void await viewer.toBlob({ width: 600, height: 600 })");
    assertThat(viewer.number("Math.max(...[...glProbe.contexts].map((gl) => gl.canvas.height))"))
        .isEqualTo(50);
  }
}
