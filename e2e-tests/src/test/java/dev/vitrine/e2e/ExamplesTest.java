package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.ViewerPage;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest extends BrowserTest {
  @Test
  void theHostPagesControlsPauseSpinAndRecolourTheModel() {
    ViewerPage examples = visit().size(300, 240).openPath("/examples/index.html");
    Page page = examples.page();
    examples.eval("orrery.scrollIntoView(), await orrery.whenSettled()");
    assertThat(examples.eval("orrery.paused")).isEqualTo(false);

    page.getByLabel("Pause").check();
    page.locator("#metal").fill("#ff0000");
    page.getByLabel("Spin").check();

    assertThat(examples.eval("[orrery.paused, orrery.autoRotate, orrery.materials[0].baseColor]"))
        .isEqualTo(List.of(true, true, List.of(1, 0, 0, 1)));
    assertThat(page.locator("pre").nth(1).textContent()).contains("setMaterialColor");
  }
}
