package dev.vitrine.web;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Scheduler;
import dev.vitrine.format.Formats;
import dev.vitrine.material.Effects;
import dev.vitrine.part.Parts;
import dev.vitrine.viewer.Services;
import dev.vitrine.web.decode.Decoders;
import dev.vitrine.web.element.ElementHost;
import dev.vitrine.web.element.Js;
import dev.vitrine.web.element.SharedContext;
import dev.vitrine.web.element.Shell;
import dev.vitrine.web.element.ViewerApi;
import dev.vitrine.web.io.BrowserFiles;
import dev.vitrine.web.io.BrowserImages;
import dev.vitrine.web.io.BrowserScheduler;
import dev.vitrine.web.io.Fetcher;
import dev.vitrine.web.part.BrowserParts;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What the loader can call, the same on Wasm and on JavaScript. */
public final class EngineExports {
  private final Services services;
  private final BrowserImages images;
  private final SharedContext stage;

  private EngineExports(
      BrowserParts.Loader loader,
      JSObject shaders,
      SharedContext.CanvasSource canvases,
      Fetcher fetcher) {
    Scheduler scheduler = new BrowserScheduler();
    Parts parts = new Parts(new BrowserParts(loader));
    Decoders decoders = new Decoders(parts);
    Formats formats = Formats.all(decoders.gltfImporter(scheduler));
    Effects effects = new Effects(name -> requireNonNull(Js.text(shaders, name), name));
    this.stage = new SharedContext(effects, canvases);
    this.images = new BrowserImages(decoders.ktx2Transcoder(), stage::graphics);
    this.services =
        new Services(
            BrowserFiles.create(formats.signatures(), fetcher, scheduler),
            formats,
            parts,
            images,
            effects,
            scheduler);
  }

  /** Takes the way to the parts, and the shader files by name. */
  @JSExport
  public static EngineExports start(
      BrowserParts.Loader loader,
      JSObject shaders,
      SharedContext.CanvasSource canvases,
      Fetcher fetcher) {
    return new EngineExports(loader, shaders, canvases, fetcher);
  }

  @JSExport
  public ViewerApi attach(Shell shell) {
    return new ViewerApi(new ElementHost(shell, services, stage), images);
  }

  /** Hands over a download that the loader began before the engine was there. */
  @JSExport
  public void adoptDownload(String url, JSObject response, JSObject abortController) {
    BrowserFiles.adopt(url, response, abortController);
  }
}
