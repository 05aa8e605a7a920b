package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The device on a canvas's WebGL 2 context. One instance lasts until that context is lost. */
public final class WebGl2Device implements Device {
  private final Gl gl;
  private final StateCache state;
  private final GlWaiting waiting;
  private final Capabilities capabilities;

  private WebGl2Device(Gl gl) {
    this.gl = gl;
    this.state = new StateCache(gl);
    this.waiting = new GlWaiting(gl);
    this.capabilities = GlCapabilities.of(gl);
  }

  /**
   * Takes a canvas's context, which must have no antialiasing of its own: frames are copied into
   * it.
   */
  public static Device open(JSObject canvas) {
    Gl gl = context(canvas);
    if (gl == null) {
      throw new Failure(
          ProblemCode.NO_WEBGL2,
          "This browser offers no WebGL 2, which Vitrine draws with."
              + " Turn on graphics acceleration in its settings, or use a current browser.");
    }
    return new WebGl2Device(gl);
  }

  @JSBody(params = "canvas", script = "return canvas.getContext('webgl2');")
  private static native @Nullable Gl context(JSObject canvas);

  /** The red, from 0 to 255, that a bitmap of one pixel has as a texture. This ends any pass. */
  public Task<Integer> redOf(BrowserBitmap pixel) {
    return BitmapProbe.red(gl, this, pixel);
  }

  @Override
  public Capabilities capabilities() {
    return capabilities;
  }

  @Override
  public Buffer createBuffer(Buffer.Kind kind, int byteLength) {
    return new GlBuffer(gl, state, kind, byteLength);
  }

  @Override
  public Texture createTexture(Texture.Descriptor descriptor) {
    CompressedFormats.enable(gl, descriptor.format());
    return new GlTexture(gl, state, descriptor);
  }

  @Override
  public Target createTarget(Target.Descriptor descriptor) {
    return new GlTarget(gl, descriptor);
  }

  @Override
  public VertexInput createVertexInput(VertexInput.Descriptor descriptor) {
    return new GlVertexInput(gl, state, descriptor);
  }

  @Override
  public Program createProgram(Program.Source source) {
    return new GlProgram(gl, state, waiting, source);
  }

  @Override
  public void beginPass(Target target) {
    gl.bindFramebuffer(Gl.FRAMEBUFFER, ((GlTarget) target).handle());
    setViewport(0, 0, target.width(), target.height());
  }

  @Override
  public void setViewport(int x, int y, int width, int height) {
    gl.viewport(x, y, width, height);
  }

  @Override
  public void clear() {
    state.apply(StateCache.CLEARING, false);
    gl.clear(Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT | Gl.STENCIL_BUFFER_BIT);
  }

  @Override
  public void setPipeline(Program program, RenderState renderState, boolean mirrored) {
    state.useProgram((GlProgram) program);
    state.apply(renderState, mirrored);
  }

  @Override
  public void bindUniforms(int slot, Buffer buffer) {
    state.bindUniforms(slot, (GlBuffer) buffer);
  }

  @Override
  public void bindTexture(int unit, Texture texture, Sampler sampler) {
    state.bindTexture(unit, (GlTexture) texture, sampler);
  }

  @Override
  public void draw(VertexInput input, int firstInstance, int instanceCount) {
    ((GlVertexInput) input).draw(firstInstance, instanceCount);
  }

  @Override
  public void resolve(Target from, Target to) {
    blit((GlTarget) from, ((GlTarget) to).handle());
  }

  @Override
  public void present(Target target) {
    blit((GlTarget) target, null);
  }

  @Override
  public Task<Task.Done> finished() {
    return waiting.forCommands();
  }

  private void blit(GlTarget from, @Nullable JSObject to) {
    gl.bindFramebuffer(Gl.READ_FRAMEBUFFER, from.handle());
    gl.bindFramebuffer(Gl.DRAW_FRAMEBUFFER, to);
    gl.blitFramebuffer(
        0,
        0,
        from.width(),
        from.height(),
        0,
        0,
        from.width(),
        from.height(),
        Gl.COLOR_BUFFER_BIT,
        Gl.NEAREST);
  }
}
