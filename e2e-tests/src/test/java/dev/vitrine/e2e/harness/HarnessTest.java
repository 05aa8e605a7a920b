package dev.vitrine.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests are worth only as much as the harness can see. */
class HarnessTest extends BrowserTest {
  private ViewerPage openBarePage(Visit visit) {
    return visit.script(site.serve("/empty.js", new byte[0])).open();
  }

  @Test
  @EveryBrowser
  void seesUncaughtErrorsEventsAndWebGl() {
    ViewerPage viewer = openBarePage(visit().probeGl());
    viewer.eval(
        "viewer.dispatchEvent(new CustomEvent('error', { detail: { code: 'made-up', message: 'Oh' } }))");
    assertThatThrownBy(viewer::awaitLoad).hasMessageContaining("made-up: Oh");

    viewer.eval("void (window.gl = document.createElement('canvas').getContext('webgl2'))");
    viewer.eval(
        "gl.createBuffer(), gl.deleteTexture(gl.createTexture()), gl.drawArrays(gl.POINTS, 0, 0)");
    assertThat(viewer.gl().liveObjects()).isEqualTo(Map.of("Buffer", 1));
    assertThat(viewer.gl().draws()).isEqualTo(1);

    viewer.eval("void Promise.reject(new Error('Lost'))");
    viewer.frames(2);
    assertThatThrownBy(viewer::assertNoUncaughtErrors).hasMessageContaining("Lost");
  }

  @Test
  void deliversDropsAndFingers(@TempDir Path folder) {
    ViewerPage viewer = openBarePage(visit().touch());
    viewer.eval(
        "window.seen = [], viewer.onpointerdown = (e) => seen.push(e.pointerType), viewer.ondragover = () => false");
    viewer.eval(
        "viewer.ondrop = (e) => (seen.push(...[...e.dataTransfer.files].map((file) => file.name)), false)");
    viewer.input().touch(new Gestures.Stroke(40, 60, 20, 60), new Gestures.Stroke(80, 60, 100, 60));
    viewer.input().drop(folder, Map.of("a.glb", new byte[1], "textures/b.png", new byte[1]));
    assertThat(viewer.frames(2).eval("seen"))
        .isEqualTo(List.of("touch", "touch", "a.glb", "textures"));
  }
}
