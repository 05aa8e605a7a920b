package dev.vitrine.viewer;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Texture;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.ibl.Studio;
import dev.vitrine.render.settings.RenderSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the settings supplied with the environment and skybox that are asked for. The old ones stay
 * until the new are ready, and the studio stands in for one that cannot be had.
 */
public final class Lighting {
  private final Services services;
  private final Host host;
  private final RenderSettings renderSettings;
  private final Runnable onChange;
  private final List<Environment> shown = new ArrayList<>();
  private final List<Environment> coming = new ArrayList<>();
  private @Nullable String environmentUrl;
  private @Nullable String skyboxUrl;
  private @Nullable String estimateUrl;
  private boolean withCredentials;
  private boolean stale = true;
  private Task<Task.Done> ready = new Task<>();
  private int requests;

  Lighting(Services services, Host host, RenderSettings renderSettings, Runnable onChange) {
    this.services = services;
    this.host = host;
    this.renderSettings = renderSettings;
    this.onChange = onChange;
  }

  public void setEnvironment(@Nullable String url) {
    environmentUrl = url == null || url.isEmpty() ? null : url;
    invalidate();
  }

  public void setSkybox(@Nullable String url) {
    skyboxUrl = url == null || url.isEmpty() ? null : url;
    invalidate();
  }

  /** The light of a real room, which takes the environment's place. */
  public void setEstimate(@Nullable String url) {
    if (url != null || estimateUrl != null) {
      estimateUrl = url;
      invalidate();
    }
  }

  void setWithCredentials(boolean value) {
    withCredentials = value;
  }

  /** What the model is lit by, as sharp as it came. */
  Texture picture() {
    return shown.get(0).picture().result();
  }

  boolean isLit() {
    return !shown.isEmpty();
  }

  /** Starts on what is missing. The task ends when the settings have what was asked for last. */
  Task<Task.Done> update() {
    if (stale) {
      stale = false;
      request(++requests);
    }
    return ready;
  }

  /** Frees the textures. They are made again on the next update. */
  void release() {
    invalidate();
    renderSettings.setEnvironment(null, null);
    keepOnly(List.of());
  }

  private void invalidate() {
    stale = true;
    requests++;
    if (ready.isEnded()) {
      ready = new Task<>();
    }
  }

  private void request(int request) {
    String asked = environmentUrl != null ? environmentUrl : skyboxUrl;
    Environment light = find(estimateUrl != null ? estimateUrl : asked);
    Environment sky = skyboxUrl == null ? null : find(skyboxUrl);
    Task<Environment> lit =
        light.prefiltered().map(texture -> light).recover(failure -> fallBack(failure, request));
    Task<Boolean> skyShown =
        sky == null
            ? Task.of(false)
            : sky.picture()
                .map(texture -> true)
                .recover(
                    failure -> {
                      if (!sky.equals(light)) {
                        warn(failure, request);
                      }
                      return Task.of(false);
                    });
    lit.then(
            lighting ->
                skyShown.map(
                    hasSky -> {
                      if (request == requests) {
                        adopt(lighting, hasSky ? sky : null);
                      }
                      return Task.Done.DONE;
                    }))
        .listen(done -> {}, ready::fail);
  }

  private Task<Environment> fallBack(Failure failure, int request) {
    return host.graphics()
        .then(
            graphics -> {
              warn(failure, request);
              return graphics.studio().map(texture -> find(null));
            });
  }

  private void warn(Failure failure, int request) {
    if (request == requests) {
      host.warned(
          new Problem(
              ProblemCode.ENVIRONMENT_FAILED,
              "The environment is left out. " + failure.getMessage()));
    }
  }

  private void adopt(Environment light, @Nullable Environment sky) {
    renderSettings.setEnvironment(
        light.prefiltered().result(), sky == null ? null : sky.picture().result());
    keepOnly(sky == null || sky.equals(light) ? List.of(light) : List.of(light, sky));
    onChange.run();
    host.environmentChanged();
    if (!stale) {
      ready.complete(Task.Done.DONE);
    }
  }

  private void keepOnly(List<Environment> kept) {
    shown.addAll(coming);
    for (Environment old : shown) {
      if (!kept.contains(old)) {
        old.dispose();
      }
    }
    shown.clear();
    coming.clear();
    shown.addAll(kept);
  }

  private Environment find(@Nullable String name) {
    String url = name == null || name.equals("legacy") ? Studio.DEFAULT_NAME : name;
    for (List<Environment> known : List.of(shown, coming)) {
      for (Environment candidate : known) {
        if (candidate.isOf(url)) {
          return candidate;
        }
      }
    }
    Environment fresh = new Environment(url, withCredentials, services, host);
    coming.add(fresh);
    return fresh;
  }
}
