package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The links that open Scene Viewer and Quick Look. They are recorded, and never followed. */
class ArAppsTest extends SquareTest {
  private static final String ANDROID = "Mozilla/5.0 (Linux; Android 14) Chrome/140.0 Mobile";
  private static final String IPHONE = "Mozilla/5.0 (iPhone) CriOS/140.0 Mobile";

  private Visit phone(String userAgent) {
    return visit()
        .with(context -> context.setUserAgent(userAgent))
        .initScript("HTMLAnchorElement.prototype.click = function () { window.link = this; };")
        .attribute("ar", "");
  }

  @Test
  void aViewerFetchesNothingForArUntilItIsAskedAndADesktopOffersNone() {
    ViewerPage viewer = visit().open(square(ORANGE)).settle();
    assertThat(site.requests()).noneMatch(path -> path.contains("xr"));

    viewer.set("ar", "").set("vr", "").settle();
    assertThat(viewer.eval("viewer.canActivateAR || viewer.canActivateVR")).isEqualTo(false);
    assertThat(viewer.page().locator("button:visible").count()).isZero();
    viewer.eval("viewer.activateVR()");
    assertThat(viewer.eval("viewer.getAttribute('vr-status')")).isEqualTo("failed");
    assertThat(viewer.page().innerText("[part=default-ar-failure]")).contains("headset");
    assertThat(site.requests()).doesNotContain("/webxr.js");
  }

  @Test
  void androidOpensSceneViewerAndSaysWhenItIsMissing() {
    site.serve("/chair.glb", square(ORANGE).glb());
    ViewerPage viewer =
        phone(ANDROID)
            .attributes(
                Map.of("ar-scale", "fixed", "ar-placement", "wall", "src", "chair.glb?link=shop"))
            .open()
            .awaitLoad();
    viewer.eval("viewer.innerHTML = '<button slot=ar-button>Try it</button>'");
    viewer.settle().click("[slot=ar-button]").until("Boolean(window.link)");

    assertThat((String) viewer.eval("link.href"))
        .startsWith("intent://arvr.google.com/scene-viewer/1.2?")
        .contains("#Intent;scheme=https;package=com.google.android.googlequicksearchbox;")
        .endsWith(";end;");
    assertThat(viewer.eval("Object.fromEntries(new URL(link.href).searchParams)"))
        .isEqualTo(
            Map.of(
                "file", site.url("/chair.glb?link=shop"),
                "link", site.url("/shop"),
                "mode", "ar_preferred",
                "disable_occlusion", "true",
                "resizable", "false",
                "enable_vertical_placement", "true"));

    viewer.eval(
        "location.href = decodeURIComponent(link.href.match(/browser_fallback_url=([^;]*)/)[1])");
    viewer.until("viewer.getAttribute('ar-status') === 'failed' && location.hash === ''");
    assertThat(viewer.page().innerText("[part=default-ar-failure]")).contains("Scene Viewer");
    assertThat(viewer.eval("viewer.canActivateAR")).isEqualTo(false);
  }

  @Test
  void afterARefusalOfWebXrTheNextTapOpensSceneViewerButNotForALocalFile() {
    ViewerPage viewer =
        phone(ANDROID)
            .initScript(
                """
                navigator.xr.isSessionSupported = async () => true;
                navigator.xr.requestSession = () => Promise.reject(new DOMException('', 'NotAllowedError'));
                Object.defineProperty(navigator.userActivation, 'isActive', { value: false });""")
            .open(square(ORANGE));
    viewer.eval("viewer.activateAR()");
    assertThat(viewer.eval("viewer.getAttribute('ar-status') === 'failed' && !window.link"))
        .isEqualTo(true);
    viewer.eval("viewer.activateAR()");
    assertThat((String) viewer.eval("link.href")).startsWith("intent:");

    viewer.set("ar-modes", "scene-viewer");
    viewer.eval("void viewer.openFiles([new File([await viewer.readFile()], 'own.glb')])");
    assertThat(viewer.awaitLoad().settle().eval("viewer.canActivateAR")).isEqualTo(false);
  }

  @Test
  void aModelViewerPreparesItsUsdzAsAUrl() {
    String model = site.serve("/chair.glb", square(ORANGE).glb());
    ViewerPage page =
        visit()
            .script("/model-viewer.js")
            .openHtml("<model-viewer src=" + model + "></model-viewer>");
    page.until("document.querySelector('model-viewer').loaded === true");
    assertThat(
            page.bytes(
                "await (await fetch(await document.querySelector('model-viewer').prepareUSDZ())).blob()"))
        .isEqualTo(page.bytes("await document.querySelector('model-viewer').toUSDZ()"));
  }

  @Test
  void iosOpensQuickLookOnItsOwnFileOrOnOneThatIsWritten() {
    ViewerPage viewer =
        phone(IPHONE)
            .attributes(Map.of("ar-scale", "fixed", "ios-src", "chair.usdz#price=9"))
            .open(square(ORANGE));
    viewer.eval("viewer.activateAR()");
    assertThat(viewer.eval("link.href"))
        .isEqualTo(site.url("/chair.usdz#price=9&allowsContentScaling=0"));
    assertThat(viewer.eval("link.rel + ' ' + link.innerHTML")).isEqualTo("ar <img>");

    viewer.eval(
        "viewer.addEventListener('quick-look-button-tapped', () => (window.tapped = true))");
    viewer.eval(
        "link.dispatchEvent(new MessageEvent('message', { data: '_apple_ar_quicklook_button_tapped' }))");
    assertThat(viewer.eval("window.tapped")).isEqualTo(true);

    viewer.set("ios-src", "javascript:void 0").eval("viewer.activateAR()");
    assertThat(viewer.page().innerText("[part=default-ar-failure]")).contains("ios-src");

    viewer.set("ios-src", null).settle().eval("viewer.activateAR()");
    assertThat((String) viewer.eval("link.href"))
        .startsWith("blob:")
        .endsWith("#allowsContentScaling=0");
    assertThat(viewer.bytes("await (await fetch(link.href)).blob()"))
        .isEqualTo(viewer.bytes("await viewer.toUSDZ()"));
  }
}
