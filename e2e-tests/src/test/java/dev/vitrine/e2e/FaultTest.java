package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Faults of the engine's own, provoked by a browser that gives it what no real one does. */
class FaultTest extends SquareTest {
  private static final String NULL_FAULT = "Vitrine met a fault of its own (a missing value).";

  /**
   * While {@code sabotage} is set, {@code Math.tan} calls it. Each build takes its tangents from
   * there, and every frame needs one for the lens. {@code trap} is a Wasm function that traps.
   */
  private static final String SABOTEUR =
      """
      const tan = Math.tan;
      Math.tan = (x) => (window.sabotage?.(), tan(x));
      const module = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11];
      window.trap = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(module))).exports.f;
      window.nextUncaught = () => new Promise((resolve) => addEventListener('error', (event) => {
        event.preventDefault();
        window.sabotage = null;
        resolve([event.error.code, event.message]);
      }, { once: true }));
      """;

  private ViewerPage open(Build build) {
    return pinned()
        .build(build)
        .initScript(SABOTEUR)
        .attribute("camera-controls", "")
        .open(square(ORANGE))
        .settle();
  }

  @ParameterizedTest
  @EnumSource
  void aFaultReachesThePageInWordsAndTheViewerGoesOn(Build build) {
    ViewerPage viewer = open(build);
    aNullInACallback(viewer);
    aMisusedMethod(viewer);
    if (build == Build.WASM) {
      aTrapInAFrame(viewer);
    }
    aNullInALoad(viewer);
    viewer.load(site.serve("/after.glb", square(ORANGE).glb()));
    viewer.snapshot().expect(0.5, 0.5, ORANGE.toSrgb());
  }

  private static void aNullInACallback(ViewerPage viewer) {
    expectFault(
        viewer.eval(
            """
            (window.fault = nextUncaught(),
              viewer.shadowRoot.querySelector('canvas').dispatchEvent(
                Object.defineProperty(new KeyboardEvent('keydown', { bubbles: true }), 'key', { value: null })),
              fault)"""),
        NULL_FAULT);
  }

  /** The element lets no misuse through, so this calls the engine's viewer that it keeps. */
  private static void aMisusedMethod(ViewerPage viewer) {
    expectFault(
        viewer.eval(
            """
            (async () => {
              const symbols = (object) => (object ? [...Object.getOwnPropertySymbols(object), ...symbols(Object.getPrototypeOf(object))] : []);
              viewer[symbols(viewer).find(({ description }) => description === 'viewer')].setAttribute('made-up', '');
            })().catch((error) => [error.code, error.stack])"""),
        "Vitrine met a fault of its own (The engine has no attribute made-up");
  }

  private static void aTrapInAFrame(ViewerPage viewer) {
    expectFault(
        viewer.eval(
            "(viewer.exposure = 0.5, viewer.exposure = 1, window.sabotage = trap, nextUncaught())"),
        "Vitrine met a fault of its own (unreachable).");
  }

  /** A new kind of material needs a new program, whose uniforms then have no names. */
  private void aNullInALoad(ViewerPage viewer) {
    viewer.eval(
        """
        void (window.names = Object.getOwnPropertyDescriptor(WebGLActiveInfo.prototype, 'name'),
          Object.defineProperty(WebGLActiveInfo.prototype, 'name', { get: () => null }))""");
    var lit = square(ORANGE);
    lit.node("Lit").mesh(Shapes.cube(1), lit.material("Lit"));
    ViewerEvent error = viewer.set("src", site.serve("/lit.glb", lit.glb())).awaitError();
    expectFault(List.of(error.code(), error.message()), NULL_FAULT);
    viewer.eval("void Object.defineProperty(WebGLActiveInfo.prototype, 'name', names)");
  }

  private static void expectFault(Object codeAndMessage, String words) {
    List<?> fault = (List<?>) codeAndMessage;
    assertThat(fault.get(0)).isEqualTo("internal");
    assertThat((String) fault.get(1)).contains(words);
  }
}
