package dev.vitrine.web;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Scheduler;
import dev.vitrine.material.Effects;
import dev.vitrine.viewer.Services;
import dev.vitrine.web.decode.BrowserImport;
import dev.vitrine.web.element.ElementHost;
import dev.vitrine.web.element.Js;
import dev.vitrine.web.element.SharedContext;
import dev.vitrine.web.element.Shell;
import dev.vitrine.web.element.ViewerApi;
import dev.vitrine.web.io.BrowserFiles;
import dev.vitrine.web.io.BrowserImages;
import dev.vitrine.web.io.BrowserScheduler;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What the loader can call, the same on Wasm and on JavaScript. */
public final class EngineExports {
  private final Services services;
  private final SharedContext stage;

  private EngineExports(
      String siteUrl, JSObject shaders, JSObject moved, SharedContext.CanvasSource canvases) {
    Scheduler scheduler = new BrowserScheduler();
    BrowserImport formats = new BrowserImport(siteUrl, moved, scheduler);
    Effects effects = new Effects(name -> requireNonNull(Js.text(shaders, name), name));
    this.services =
        new Services(
            BrowserFiles.create(scheduler),
            formats.importer(),
            BrowserImages.create(formats.ktx2Transcoder()),
            effects,
            scheduler);
    this.stage = new SharedContext(effects, canvases);
  }

  /**
   * Takes the URL of the folder that holds vitrine.js, the shader files by name, and the new URLs
   * of files that a bundler has moved.
   */
  @JSExport
  public static EngineExports start(
      String siteUrl, JSObject shaders, JSObject moved, SharedContext.CanvasSource canvases) {
    return new EngineExports(siteUrl, shaders, moved, canvases);
  }

  @JSExport
  public ViewerApi attach(Shell shell) {
    return new ViewerApi(new ElementHost(shell, services, stage));
  }

  /** Hands over a download that the loader began before the engine was there. */
  @JSExport
  public void adoptDownload(String url, JSObject response, JSObject abortController) {
    BrowserFiles.adopt(url, response, abortController);
  }
}
