package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.ReleasedModel;
import dev.vitrine.samples.Rgba;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Links and a draft as release f748143 wrote them. People keep these, so they are never edited. */
class ReleasedLinkTest extends PageTest {
  private static final String VIEW =
      "#model=%2Fmodel.glb&camera-orbit=10deg+80deg+6m&camera-target=0m+0.1m+0m&field-of-view=25deg"
          + "&exposure=1.5&tone-mapping=none&environment-rotation=45deg&shadow-intensity=0.5&variant-name=Ink"
          + "&animation-name=Recede&scene-name=Both&section-plane=1+0+0+0.75&show-grid&time=0.5&speed=2&turn=5"
          + "&hide=1&morph=0/0/0.125&background=black";

  private static final String GALLERY_EFFECT =
      "?model=/model.glb&kiosk#camera-orbit=0deg+90deg+6m&isolate=0&show=0&autoplay&effect=dissolve"
          + "&effect-settings=Amount/1+EdgeColor/0/0.5/1";

  private static final String OWN_EFFECT =
      "#model=%2Fmodel.glb&camera-orbit=0deg+90deg+6m&tone-mapping=none&effect-source="
          + "%5BBegin_ResourceLayout%5D%0Acbuffer+Draw+%7B+float4x4+ToClip%3B+%5BWorldViewProjection%5D+%7D%3B%0A"
          + "cbuffer+Mine+%7B+float3+Paint%3B+%7D%3B%0A%5BEnd_ResourceLayout%5D%0A%5BBegin_Pass%3ADefault%5D%0A"
          + "%5BEntrypoints+VS%3DV+PS%3DP%5D%0Afloat4+V(float4+p+%3A+POSITION)+%3A+SV_POSITION+%7B+return+mul(p%2C+ToClip)%3B+%7D%0A"
          + "float4+P()+%3A+SV_Target+%7B+return+float4(Paint%2C+1)%3B+%7D%0A%5BEnd_Pass%5D&effect-settings=Paint/0/1/1";

  private static final String DRAFT =
      """
      [Begin_ResourceLayout]
      cbuffer Draw { float4x4 ToClip; [WorldViewProjection] };
      [End_ResourceLayout]
      [Begin_Pass:Default]
      [Entrypoints VS=V PS=P]
      float4 V(float4 p : POSITION) : SV_POSITION { return mul(p, ToClip); }
      float4 P() : SV_Target { return float4(1, 1, 0, 1); }
      [End_Pass]
      """;

  @BeforeEach
  void serveModel() {
    site.serve("/model.glb", ReleasedModel.build().glb());
  }

  @Test
  void aViewOpensWhole() {
    open(VIEW);
    viewer.awaitLoad();
    expectCentre(Rgba.BLUE);
    assertThat(viewer.number("viewer.getCameraOrbit().phi"))
        .isCloseTo(Math.toRadians(80), within(1e-6));
    assertThat(viewer.number("viewer.turntableRotation"))
        .isCloseTo(Math.toRadians(5), within(1e-6));
    assertThat(
            viewer.eval(
                """
                [viewer.getCameraTarget(), viewer.fieldOfView, viewer.exposure, viewer.environmentRotation, viewer.shadowIntensity,
                 viewer.sceneName, viewer.sectionPlane, viewer.showGrid].join()"""))
        .isEqualTo("0m 0.1m 0m,25deg,1.5,45deg,0.5,Both,1 0 0 0.75,true");
    assertThat(
            viewer.eval(
                "[viewer.duration, viewer.currentTime, viewer.timeScale, viewer.paused, viewer.isNodeHidden(1), ...viewer.getMorphWeights(0)]"))
        .isEqualTo(List.of(2, 0.5, 2, true, true, 0.125));
    viewer.screenshot().expect(0.03, 0.3, Rgba.BLACK);
  }

  @Test
  void aGalleryEffectOpensWithItsSettings() {
    open(GALLERY_EFFECT);
    viewer.awaitLoad();
    awaitCompiled();
    assertThat(viewer.eval("[viewer.paused, viewer.isNodeHidden(0), viewer.isNodeHidden(1)]"))
        .isEqualTo(List.of(false, false, true));
    expect("[aria-controls=share-panel]").isHidden();
    expectCentre(Rgba.CLEAR);
  }

  @Test
  void anOwnEffectAndAStoredDraftBothRun() {
    open(OWN_EFFECT);
    viewer.awaitLoad();
    press("Run the effect");
    awaitCompiled();
    expectCentre(Rgba.of(0, 1, 1));

    viewer.eval(
        "localStorage.setItem('vitrine-effect', arg), history.replaceState(null, '', '#model=/model.glb')",
        DRAFT);
    page.reload();
    viewer.awaitLoad();
    openPanel("effects");
    page.click("[data-effect=own]");
    awaitCompiled();
    viewer.set("tone-mapping", "none");
    expectCentre(Rgba.of(1, 1, 0));
  }
}
