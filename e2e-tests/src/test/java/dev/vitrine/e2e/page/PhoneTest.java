package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Site;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import org.junit.jupiter.api.Test;

/** From a desktop to a phone, and into AR there. */
class PhoneTest extends PageTest {
  /** Reads the code off the screen, as a camera would. */
  private String scan() throws IOException {
    byte[] photo = page.locator("#share-code canvas").screenshot();
    page.evaluate(Files.readString(Site.PROJECT.resolve("node_modules/jsqr/dist/jsQR.js")));
    return (String)
        viewer.eval(
            """
            await createImageBitmap(new Blob([Uint8Array.fromBase64(arg)])).then((photo) => {
              const context = new OffscreenCanvas(photo.width, photo.height).getContext('2d');
              context.drawImage(photo, 0, 0);
              return jsQR(context.getImageData(0, 0, photo.width, photo.height).data, photo.width, photo.height)?.data;
            })""",
            Base64.getEncoder().encodeToString(photo));
  }

  @Test
  void theQrCodeOpensTheSameViewOnAPhoneWhichOffersAr() throws IOException {
    open(cube(Rgba.RED), PLAIN);
    expect("#enter-ar").isHidden();
    page.setViewportSize(WIDTH, 2 * HEIGHT);
    openPanel("share");
    String link = scan();
    assertThat(link).isEqualTo(page.inputValue("#share-link")).contains("tone-mapping=none");

    viewer.set("alt", "Long. ".repeat(600));
    expect("#share-phone .note").isVisible();
    expect("#share-code").isHidden();

    open(visit().arPhone(), link.substring(link.indexOf('#')));
    viewer.awaitLoad();
    page.click("#enter-ar");
    expect("#ar-hint").isVisible();
    expect("#toolbar").isHidden();
    viewer.eval("xr.lookAt(0, 0, -2)");
    expect("#ar-hint").isHidden();
    viewer.eval("xr.device.activeSession.end()");
    expect("#toolbar").isVisible();
    expectCentre(Rgba.RED);
  }
}
