package dev.vitrine.trace.still;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.problem.Failure;
import dev.vitrine.render.settings.ToneMapping;
import dev.vitrine.trace.denoise.Smoothing;
import dev.vitrine.trace.film.Exposure;
import dev.vitrine.trace.film.Tracer;
import dev.vitrine.trace.scene.Shot;
import org.jspecify.annotations.Nullable;

/**
 * One picture of any size, traced a tile at a time. It holds one tile on the GPU and one strip of
 * tiles in memory, and goes on to the next strip when the rows of the last have been taken.
 */
final class Still implements Resource {
  private final Tracer tracer;
  private final Device device;
  private final Shot shot;
  private final ToneMapping curve;
  private final int samples;
  private final TileGrid grid;
  private final Scanlines scanlines;
  private int tilesDone;
  private @Nullable Exposure exposure;
  private @Nullable Failure failure;
  private boolean disposed;

  Still(Tracer tracer, Device device, Shot shot, int samples) {
    this.tracer = tracer;
    this.device = device;
    this.shot = shot;
    this.curve = tracer.developer().toneMapping();
    this.samples = samples;
    this.grid = new TileGrid(shot.width(), shot.height(), Smoothing.at(samples).reach());
    this.scanlines = new Scanlines(shot.width());
    traceNextTile();
  }

  double progress() {
    return (tilesDone + (exposure == null ? 0 : exposure.progress())) / grid.count();
  }

  boolean isOver() {
    return tilesDone == grid.count() && !scanlines.hasRows();
  }

  /** The next of the PNG's filtered rows, or null while they are being traced. */
  @Nullable Bytes takeRows() {
    if (failure != null) {
      throw failure;
    }
    if (!scanlines.hasRows()) {
      return null;
    }
    Bytes rows = scanlines.take();
    traceNextTile();
    return rows;
  }

  /** Stops, and keeps the reason for whoever next asks for rows. */
  void fail(Failure reason) {
    failure = failure == null ? reason : failure;
    dispose();
  }

  @Override
  public void dispose() {
    disposed = true;
    dropExposure();
  }

  private void traceNextTile() {
    if (!disposed && tilesDone < grid.count() && !scanlines.hasRows()) {
      Task.attempt(this::expose).then(this::develop).listen(this::keep, this::fail);
    }
  }

  private Task<Exposure> expose() {
    Exposure tile = tracer.expose(shot, grid.traced(tilesDone), samples);
    exposure = tile;
    return tile.runToEnd();
  }

  private Task<Bytes> develop(Exposure tile) {
    Rect traced = grid.traced(tilesDone);
    Rect kept = grid.kept(tilesDone);
    Texture image =
        device.createTexture(
            Texture.Descriptor.flat(PixelFormat.RGBA8, traced.width(), traced.height()));
    Target target = device.createTarget(new Target.Attached(image, 0, 0));
    try {
      // The screen shares the developer, and may have been given another curve since.
      tracer.developer().setToneMapping(curve);
      tracer.developer().develop(tile, target);
      return device.read(
          target,
          new Rect(kept.x() - traced.x(), kept.y() - traced.y(), kept.width(), kept.height()));
    } finally {
      target.dispose();
      image.dispose();
    }
  }

  private void keep(Bytes pixels) {
    dropExposure();
    scanlines.add(pixels, grid.kept(tilesDone++).height());
    traceNextTile();
  }

  private void dropExposure() {
    if (exposure != null) {
      exposure.dispose();
      exposure = null;
    }
  }
}
