package dev.vitrine.webgl2;

import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * All GL state passes through here, and a call that would change nothing is dropped. The engine and
 * each painter have a cache on the same context: one holds it at a time, and leaves it as it was
 * new.
 */
// The same object is the cheap sign of no change; a miss only costs a comparison.
@SuppressWarnings("ReferenceEquality")
final class StateCache {
  /** Textures are filled through the last unit that WebGL 2 promises, which no draw uses. */
  private static final int EDITING_UNIT = 31;

  private static final int UNIFORM_SLOTS = 24;

  /** The state of a new context, with all write masks open. */
  private static final RenderState INITIAL =
      new RenderState(
          RenderState.Rasterizer.CULL_NONE, RenderState.Blend.OPAQUE, RenderState.Depth.WRITE);

  private final Gl gl;
  private final @Nullable GlTexture[] textures = new GlTexture[EDITING_UNIT + 1];
  private final @Nullable Sampler[] samplers = new Sampler[EDITING_UNIT + 1];
  private final @Nullable GlBuffer[] uniformBuffers = new GlBuffer[UNIFORM_SLOTS];
  private final GlSamplers samplerObjects;
  private int activeUnit;
  private @Nullable GlProgram program;
  private @Nullable GlVertexInput vertexInput;
  private @Nullable GlBuffer vertexBuffer;
  private RenderState.Rasterizer rasterizer = RenderState.Rasterizer.CULL_NONE;
  private RenderState.Blend blend = RenderState.Blend.OPAQUE;
  private RenderState.Depth depth = INITIAL.depth();
  private RenderState.Stencil stencil = RenderState.Stencil.NONE;
  private boolean mirrored;
  private boolean scissored;
  private boolean holdsContext;
  private final Release onLoss = this::release;

  @JSFunctor
  private interface Release extends JSObject {
    void run();
  }

  StateCache(Gl gl) {
    this.gl = gl;
    this.samplerObjects = new GlSamplers(gl);
    claim();
    gl.enable(Gl.DEPTH_TEST);
    gl.depthFunc(GlCodes.of(depth.comparison()));
  }

  void useProgram(GlProgram next) {
    claim();
    if (program != next) {
      program = next;
      gl.useProgram(next.handle());
    }
  }

  void bindVertexInput(@Nullable GlVertexInput next) {
    claim();
    if (vertexInput != next) {
      vertexInput = next;
      gl.bindVertexArray(next == null ? null : next.handle());
    }
  }

  void bindVertexBuffer(GlBuffer next) {
    claim();
    if (vertexBuffer != next) {
      vertexBuffer = next;
      gl.bindBuffer(Gl.ARRAY_BUFFER, next.handle());
    }
  }

  void bindUniforms(int slot, GlBuffer next) {
    claim();
    if (uniformBuffers[slot] != next) {
      uniformBuffers[slot] = next;
      gl.bindBufferBase(Gl.UNIFORM_BUFFER, slot, next.handle());
    }
  }

  void bindTexture(int unit, GlTexture texture, Sampler sampler) {
    claim();
    if (textures[unit] != texture) {
      bindToActiveUnit(unit, texture);
    }
    if (samplers[unit] != sampler && !sampler.equals(samplers[unit])) {
      gl.bindSampler(unit, samplerObjects.handleOf(sampler));
    }
    samplers[unit] = sampler;
  }

  void bindForEditing(GlTexture texture) {
    claim();
    bindToActiveUnit(EDITING_UNIT, texture);
  }

  void apply(RenderState state, boolean nextMirrored) {
    claim();
    if (mirrored != nextMirrored) {
      mirrored = nextMirrored;
      gl.frontFace(mirrored ? Gl.CW : Gl.CCW);
    }
    if (rasterizer != state.rasterizer()) {
      applyRasterizer(state.rasterizer());
    }
    applyOutput(state);
  }

  private void applyOutput(RenderState state) {
    if (blend != state.blend()) {
      applyBlend(state.blend());
    }
    if (depth != state.depth()) {
      applyDepth(state.depth());
    }
    if (stencil != state.stencil()) {
      applyStencil(state.stencil());
    }
  }

  private void claim() {
    if (!holdsContext) {
      takeOver(gl, onLoss);
      holdsContext = true;
    }
  }

  /** The frame buffer, the viewport and the scissor are the open pass's, and stay. */
  private void release() {
    apply(INITIAL, false);
    bindVertexInput(null);
    program = null;
    vertexBuffer = null;
    activeUnit = -1;
    Arrays.fill(textures, null);
    Arrays.fill(samplers, null);
    Arrays.fill(uniformBuffers, null);
    holdsContext = false;
  }

  @JSBody(
      params = {"gl", "release"},
      script = "if (gl.releaseState) gl.releaseState(); gl.releaseState = release;")
  private static native void takeOver(Gl gl, Release release);

  /**
   * Clearing heeds the write masks and nothing of the rasterizer, which stays for the next draw.
   */
  void openMasks() {
    claim();
    applyOutput(INITIAL);
  }

  private void applyDepth(RenderState.Depth next) {
    if (next.comparison() != depth.comparison()) {
      gl.depthFunc(GlCodes.of(next.comparison()));
    }
    if (next.writes() != depth.writes()) {
      gl.depthMask(next.writes());
    }
    if (next.nearest() != depth.nearest() || next.farthest() != depth.farthest()) {
      gl.depthRange(next.nearest(), next.farthest());
    }
    depth = next;
  }

  private void applyStencil(RenderState.Stencil next) {
    toggle(Gl.STENCIL_TEST, stencil != RenderState.Stencil.NONE, next != RenderState.Stencil.NONE);
    gl.stencilFunc(GlCodes.of(next.comparison()), next.reference(), next.readMask());
    gl.stencilMask(next.writeMask());
    gl.stencilOp(
        GlCodes.of(next.onFail()), GlCodes.of(next.onDepthFail()), GlCodes.of(next.onPass()));
    stencil = next;
  }

  private void applyRasterizer(RenderState.Rasterizer next) {
    toggle(
        Gl.CULL_FACE,
        rasterizer.cull() != RenderState.Cull.NONE,
        next.cull() != RenderState.Cull.NONE);
    if (next.cull() != rasterizer.cull() && next.cull() != RenderState.Cull.NONE) {
      gl.cullFace(next.cull() == RenderState.Cull.BACK ? Gl.BACK : Gl.FRONT);
    }
    if (next.depthBias() != rasterizer.depthBias() || next.slopeBias() != rasterizer.slopeBias()) {
      toggle(Gl.POLYGON_OFFSET_FILL, isBiased(rasterizer), isBiased(next));
      gl.polygonOffset(next.slopeBias(), next.depthBias());
    }
    rasterizer = next;
  }

  private static boolean isBiased(RenderState.Rasterizer rasterizer) {
    return rasterizer.depthBias() != 0 || rasterizer.slopeBias() != 0;
  }

  private void applyBlend(RenderState.Blend next) {
    toggle(Gl.BLEND, !blend.replaces(), !next.replaces());
    if (!next.replaces()) {
      gl.blendFuncSeparate(
          GlCodes.of(next.color().source()),
          GlCodes.of(next.color().destination()),
          GlCodes.of(next.alpha().source()),
          GlCodes.of(next.alpha().destination()));
      gl.blendEquationSeparate(
          GlCodes.of(next.color().operation()), GlCodes.of(next.alpha().operation()));
    }
    int bits = next.channels();
    if (bits != blend.channels()) {
      gl.colorMask((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0);
    }
    blend = next;
  }

  private void toggle(int capability, boolean was, boolean next) {
    if (next && !was) {
      gl.enable(capability);
    } else if (was && !next) {
      gl.disable(capability);
    }
  }

  private void bindToActiveUnit(int unit, GlTexture texture) {
    if (activeUnit != unit) {
      activeUnit = unit;
      gl.activeTexture(Gl.TEXTURE0 + unit);
    }
    if (textures[unit] != texture) {
      textures[unit] = texture;
      gl.bindTexture(texture.target(), texture.handle());
    }
  }

  void setScissored(boolean next) {
    toggle(Gl.SCISSOR_TEST, scissored, next);
    scissored = next;
  }
}
