package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.ColorScheme;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EffectsPanelTest extends PageTest {
  private static final String FLAT =
      """
      [Begin_ResourceLayout]
      [Directives:Order AS_GIVEN REVERSED]
      cbuffer PerDrawCall : register(b0) { float4x4 ToClip; [WorldViewProjection] };
      cbuffer Parameters : register(b1) {
        float3 Paint; [Default(0, 1, 0)] [Color]
        float Gain; [Default(1)] [Range(0, 1)]
      };
      [End_ResourceLayout]
      [Begin_Pass:Default]
      [Entrypoints VS=Place PS=Shade]
      float4 Place(float4 position : POSITION) : SV_POSITION { return mul(position, ToClip); }
      float4 Shade() : SV_Target {
      #if REVERSED
        return float4(Gain * Paint.bgr, 1);
      #else
        return float4(Gain * Paint, 1);
      #endif
      }
      [End_Pass]
      """;

  @Test
  void typingRecompilesMarksErrorsAndMakesControls() throws IOException {
    site.serve("/effects/clay.fx", FLAT.getBytes(StandardCharsets.UTF_8));
    open(cube(Rgba.WHITE), PLAIN);
    assertThat(site.requests()).doesNotContain("/effects/clay.fx");
    expect("script[src='editor.js']").hasCount(0);
    openPanel("effects");
    press("Clay");
    awaitCompiled();
    expectCentre(Rgba.GREEN);

    page.getByLabel("Paint").fill("#ff0000");
    page.getByLabel("Order").selectOption("REVERSED");
    awaitCompiled();
    expectCentre(Rgba.BLUE);

    type(FLAT.replace("Paint.bgr", "Pain.bgr"));
    expect("#effect-status[data-severity=error]").containsText("Pain");
    page.keyboard().press("F8");
    expect(".cm-lintRange-error").hasText("Pain");
    expectCentre(Rgba.BLUE);
    expectAccessible();

    // The source loses the directive that was set, and keeps the colour.
    type(
        FLAT.replace("[Directives:Order AS_GIVEN REVERSED]", "")
            .replace("Gain * Paint,", "1 - Paint,"));
    awaitCompiled();
    expectCentre(Rgba.of(0, 1, 1));
    expect("#effect-controls select").hasCount(0);
    expect("[data-effect=own]").hasAttribute("aria-pressed", "true");

    page.keyboard().press("Tab");
    expect(".cm-content").not().isFocused();
    followSharedLink();
    expect("#effect-consent:visible").containsText("1 - Paint");
    press("Run the effect");
    awaitCompiled();
    expectCentre(Rgba.of(0, 1, 1));
  }

  @Test
  void sourceFromALinkWaitsForConsentInAKioskToo() throws IOException {
    String source = URLEncoder.encode(FLAT, StandardCharsets.UTF_8);
    open(cube(Rgba.RED), PLAIN + "&kiosk&effect-source=" + source);
    expect("#effect-consent").isVisible();
    expectAccessible();
    press("View without it");
    expectCentre(Rgba.RED);
    expect("#effect-status").isEmpty();

    viewer.eval("location.hash += '&effect-settings=Gain/0+Lost/1'");
    press("Run the effect");
    awaitCompiled();
    expectCentre(Rgba.BLACK);
  }

  @Test
  void aLinkNamesAGalleryEffectAndKeepsItsSettings() throws IOException {
    open(
        visit().with(options -> options.setColorScheme(ColorScheme.DARK)),
        "#model=" + site.serve("/cube.glb", cube(Rgba.RED).glb()) + PLAIN + "&effect=dissolve");
    awaitCompiled();
    Snapshot asGiven = viewer.awaitLoad().snapshot();
    openPanel("effects");
    expect(".cm-content").isVisible();
    expectAccessible();
    page.fill("label:has(.name:text-is('Amount')) input", "1");
    assertThat(viewer.snapshot().difference(asGiven)).isGreaterThan(1);
    expectCentre(Rgba.CLEAR);

    followSharedLink();
    awaitCompiled();
    expectCentre(Rgba.CLEAR);
    openPanel("effects");
    press("None");
    expectCentre(Rgba.RED);
  }

  @Test
  void anEffectItsLibraryAndItsImageCanBeDropped(@TempDir Path folder) throws IOException {
    open(cube(Rgba.WHITE), PLAIN);
    String source =
        "[Include_Library Swap]\nsampler Ramp;\n"
            + FLAT.replace("float4(Gain * Paint, 1)", "Swap(tex2D(Ramp, 0))");
    viewer.input().drop(folder, Map.of("own.fx", source.getBytes(StandardCharsets.UTF_8)));
    expect("#effect-status[data-severity=error]").containsText("Drop its file");
    viewer
        .input()
        .drop(
            folder,
            Map.of(
                "Swap.fx",
                "float4 Swap(float4 c) { return c.bgra; }".getBytes(StandardCharsets.UTF_8)));
    awaitCompiled();
    expectCentre(Rgba.WHITE);

    viewer.input().drop(folder, Map.of("red.png", Picture.of(1, 1, Rgba.RED).png()));
    expect("[data-texture=Ramp] .file").hasText("red.png");
    expectCentre(Rgba.BLUE);
    expectAccessible();

    viewer.input().drop(folder, Map.of("broken.png", new byte[16]));
    expect("#toast").containsText("Ramp cannot be read");
    expect("[data-texture=Ramp] .file").hasText("Choose or drop");
    expectCentre(Rgba.WHITE);
  }

  private void type(String source) {
    page.focus(".cm-content");
    page.keyboard().press("ControlOrMeta+a");
    page.keyboard().insertText(source);
  }
}
