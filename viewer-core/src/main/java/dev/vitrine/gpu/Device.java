package dev.vitrine.gpu;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;

/**
 * A GPU, as little of it as the engine needs. Resources are made from descriptors and belong to
 * whoever made them. A frame is a run of passes; a pass is a run of pipeline, bindings, draw.
 * Callers state everything for every draw, and the device drops what is set already.
 *
 * <p>There is no compute. After a lost context every call does nothing, tasks never end, and a new
 * device takes over.
 */
public interface Device {
  Capabilities capabilities();

  Buffer createBuffer(Buffer.Kind kind, int byteLength);

  Texture createTexture(Texture.Descriptor descriptor);

  Target createTarget(Target.Descriptor descriptor);

  VertexInput createVertexInput(VertexInput.Descriptor descriptor);

  /** Starts to compile and link, and returns without waiting. */
  Program createProgram(Program.Source source);

  /** What the device shows: eight bits a channel, one sample, and no depth. */
  Target screen();

  /** Draws go to the whole of a target, until the pass ends. */
  void beginPass(PassDescriptor pass);

  /** Fits the pass's draws into a part of its target. */
  void setViewport(Rect area);

  /** Leaves out what the pass draws beyond a part of its target. */
  void setScissor(Rect area);

  void endPass(PassDescriptor.Store kept);

  /** Chooses how draws are shaded. With {@code mirrored}, clockwise triangles face the front. */
  void setPipeline(Program program, RenderState state, boolean mirrored);

  /** Feeds the block at this position in the program's layout. */
  void bindUniforms(int slot, Buffer buffer);

  /** Feeds the texture at this position in the program's layout. */
  void bindTexture(int unit, Texture texture, Sampler sampler);

  void draw(VertexInput input, int firstInstance, int instanceCount);

  /** Draws one instance, and of the vertices that the input visits only a run. */
  void drawRange(VertexInput input, int instance, int first, int count);

  /** Between passes, averages the samples of a target into the bottom left of one of its format. */
  void resolve(Target from, Target to);

  /** Between passes, says that nothing of a target will be read again. */
  void discard(Target target);

  /** Between passes, starts to fetch part of an RGBA8 target, bottom row first. Nothing waits. */
  Task<Bytes> read(Target target, Rect area);

  /** Whether memory has been refused since this was last asked. Asking may wait for the driver. */
  boolean hasRunOutOfMemory();

  /** Ends when the GPU has done all that was asked so far. The thread does not wait. */
  Task<Task.Done> finished();
}
