package dev.vitrine.gpu;

import dev.vitrine.async.Task;

/**
 * A GPU, as little of it as the engine needs. Resources are made from descriptors and belong to
 * whoever made them. A frame is a run of passes; a pass is a run of pipeline, bindings, draw.
 * Callers state everything for every draw, and the device drops what is set already.
 *
 * <p>There is no compute and no reading back. After a lost context every call does nothing, tasks
 * never end, and a new device takes over.
 */
public interface Device {
  Capabilities capabilities();

  Buffer createBuffer(Buffer.Kind kind, int byteLength);

  Texture createTexture(Texture.Descriptor descriptor);

  Target createTarget(Target.Descriptor descriptor);

  VertexInput createVertexInput(VertexInput.Descriptor descriptor);

  /** Starts to compile and link, and returns without waiting. */
  Program createProgram(Program.Source source);

  /** Draws go to the whole of this target from now on. */
  void beginPass(Target target);

  /** Narrows the pass to a rectangle, measured from the bottom left. */
  void setViewport(int x, int y, int width, int height);

  /**
   * Fills the whole target with transparent black, at the greatest depth and with a stencil of
   * zero.
   */
  void clear();

  /** Chooses how draws are shaded. With {@code mirrored}, clockwise triangles face the front. */
  void setPipeline(Program program, RenderState state, boolean mirrored);

  /** Feeds the block at this position in the program's layout. */
  void bindUniforms(int slot, Buffer buffer);

  /** Feeds the texture at this position in the program's layout. */
  void bindTexture(int unit, Texture texture, Sampler sampler);

  void draw(VertexInput input, int firstInstance, int instanceCount);

  /** Averages the samples of a target into one of the same size and format. This ends the pass. */
  void resolve(Target from, Target to);

  /** Shows an RGBA8 target at the bottom left of the screen. This ends the pass. */
  void present(Target target);

  /** Ends when the GPU has done all that was asked so far. The thread does not wait. */
  Task<Task.Done> finished();
}
