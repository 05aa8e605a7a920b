package dev.vitrine.render;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Directives;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.ibl.PrefilterLobe;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.ToneMapping;
import dev.vitrine.render.store.GeometryStore;
import dev.vitrine.render.store.LightTable;
import dev.vitrine.render.store.MaterialStore;
import dev.vitrine.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The passes that one look needs for one draw list, with their programs on the way. Owns the
 * passes.
 */
final class FramePlan implements Resource {
  final boolean linear;
  final @Nullable ShadowPass shadows;
  final @Nullable GroundShadowPass ground;
  final @Nullable SkyboxPass skybox;
  final @Nullable OutputPass output;

  final @Nullable GuidePass guides;

  private final DebugView debugView;
  private final int shownGuides;
  private final boolean sectioned;
  private final ToneMapping toneMapping;
  private final boolean lightShadows;
  private final @Nullable Texture sky;
  private final Task<Task.Done> linked;

  FramePlan(
      RenderDevice gpu,
      Scene scene,
      DrawList list,
      RenderSettings settings,
      LightTable lights,
      GeometryStore geometry,
      MaterialStore materials,
      BatchBinder.Scopes scopes) {
    this.toneMapping = settings.toneMapping();
    this.lightShadows = settings.lightShadows();
    this.sky = settings.sky();
    this.debugView = settings.debugView();
    this.shownGuides = settings.guides();
    this.sectioned = settings.section() != null;
    this.linear = !list.seeThrough().isEmpty();
    this.shadows =
        lightShadows && !ShadowPass.casters(lights).isEmpty()
            ? new ShadowPass(gpu.device(), lights, scopes)
            : null;
    this.ground = settings.groundShadowIntensity() > 0 ? new GroundShadowPass(gpu, scopes) : null;

    Directives developing =
        new Directives()
            .enable(
                "TONE_MAPPING_"
                    + (debugView == DebugView.NONE ? toneMapping : ToneMapping.NONE).name(),
                true);
    Directives directives =
        linear
            ? new Directives().enable("LINEAR_TARGET", true)
            : new Directives().include(developing);
    this.skybox = sky == null ? null : new SkyboxPass(gpu, sky, directives, scopes.frame());
    this.output = linear ? new OutputPass(gpu, developing) : null;
    this.guides = shownGuides == 0 ? null : new GuidePass(gpu, scene, directives, scopes.frame());
    directives.enable("VIEW_" + debugView.name(), true).enable("SECTION", sectioned);
    PrefilterLobe.describeLevels(directives);
    directives.enable("SHADOWS", shadows != null);
    if (!lights.lights().isEmpty()) {
      directives.set("LIGHTS", lights.lights().size());
    }
    BatchBinder binder =
        new BatchBinder(
            gpu,
            geometry,
            materials,
            list.effect,
            scopes,
            directives,
            shadows != null || ground != null);
    list.batches().forEach(binder::bind);
    this.linked = linkAll(new ArrayList<>(binder.programs()));
  }

  boolean suits(RenderSettings settings) {
    return toneMapping == settings.toneMapping()
        && lightShadows == settings.lightShadows()
        && debugView == settings.debugView()
        && shownGuides == settings.guides()
        && sectioned == (settings.section() != null)
        && Objects.equals(sky, settings.sky())
        && (ground != null) == (settings.groundShadowIntensity() > 0);
  }

  Task<Task.Done> linked() {
    return linked;
  }

  private Task<Task.Done> linkAll(List<Program> programs) {
    if (ground != null) {
      programs.addAll(ground.programs());
    }
    if (skybox != null) {
      programs.add(skybox.program());
    }
    if (guides != null) {
      programs.add(guides.program());
    }
    if (output != null) {
      programs.add(output.program());
    }
    List<Task<Task.Done>> links = new ArrayList<>();
    programs.forEach(program -> links.add(program.linked()));
    return Task.all(links).map(all -> Task.Done.DONE);
  }

  @Override
  public void dispose() {
    for (Resource pass : Arrays.<@Nullable Resource>asList(shadows, ground, skybox, guides)) {
      if (pass != null) {
        pass.dispose();
      }
    }
  }
}
