package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PassDescriptor.Load;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The device on a canvas's WebGL 2 context. One instance lasts until that context is lost. */
public final class WebGl2Device implements Device {
  private final Gl gl;
  private final StateCache state;
  private final GlWaiting waiting;
  private final Capabilities capabilities;
  private final Framebuffer screen;
  private Framebuffer drawnInto;

  private WebGl2Device(Gl gl, Capabilities capabilities) {
    this.gl = gl;
    this.state = new StateCache(gl);
    this.waiting = new GlWaiting(gl);
    this.capabilities = capabilities;
    this.screen =
        new ForeignTarget(
            null, () -> gl.getDrawingBufferWidth(), () -> gl.getDrawingBufferHeight());
    this.drawnInto = screen;
    provokeByFirstVertex(gl);
  }

  /**
   * Takes a canvas's context, which must have no antialiasing of its own: frames are copied into
   * it. Gives null if the context is lost already.
   *
   * @param trusted from what the context says it can do to what it will be asked for
   */
  public static @Nullable WebGl2Device open(JSObject canvas, UnaryOperator<Capabilities> trusted) {
    Gl gl = context(canvas);
    if (gl == null) {
      throw new Failure(
          ProblemCode.NO_WEBGL2,
          "This browser offers no WebGL 2, which Vitrine draws with."
              + " Turn on graphics acceleration in its settings, or use a current browser.");
    }
    WebGl2Device device = new WebGl2Device(gl, trusted.apply(GlCapabilities.of(gl)));
    return gl.isContextLost() ? null : device;
  }

  /** A painter's device, on the context of the engine's. */
  public static WebGl2Device sharing(JSObject context) {
    return new WebGl2Device((Gl) context, GlCapabilities.of((Gl) context));
  }

  /** Takes what {@link Loans#lend} gave for another device on this context. */
  public Resource borrow(JSObject loan) {
    return Loans.borrow(gl, state, loan);
  }

  /**
   * Metal and Direct3D take a flat varying from a triangle's first vertex. To give them WebGL's
   * last, the browser would rewrite the indices of every draw.
   */
  @JSBody(
      params = "gl",
      script =
          "var provoking = gl.getExtension('WEBGL_provoking_vertex');"
              + " if (provoking) provoking.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);")
  private static native void provokeByFirstVertex(Gl gl);

  @JSBody(params = "canvas", script = "return canvas.getContext('webgl2');")
  private static native @Nullable Gl context(JSObject canvas);

  /** Wraps a frame buffer that the browser owns, such as a WebXR layer's. */
  public static Target foreignTarget(@Nullable JSObject framebuffer, int width, int height) {
    return new ForeignTarget(framebuffer, () -> width, () -> height);
  }

  /** For WebXR to make its layer on, and for {@link #sharing}. */
  public JSObject context() {
    return gl;
  }

  /** The red, from 0 to 255, that a bitmap of one pixel has as a texture. */
  public Task<Integer> redOf(BrowserBitmap pixel) {
    return BitmapProbe.red(this, pixel);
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
  public Target screen() {
    return screen;
  }

  @Override
  public void beginPass(PassDescriptor pass) {
    drawnInto = (Framebuffer) pass.target();
    Framebuffers.bind(gl, Gl.FRAMEBUFFER, drawnInto.handle());
    gl.viewport(0, 0, drawnInto.width(), drawnInto.height());
    drawnInto.invalidate(pass.color() == Load.DISCARD, pass.depth() == Load.DISCARD);
    int cleared =
        (pass.color() == Load.CLEAR ? Gl.COLOR_BUFFER_BIT : 0)
            | (pass.depth() == Load.CLEAR ? Gl.DEPTH_BUFFER_BIT | Gl.STENCIL_BUFFER_BIT : 0);
    if (cleared != 0) {
      state.openMasks();
      gl.clear(cleared);
    }
  }

  @Override
  public void setViewport(Rect area) {
    gl.viewport(area.x(), area.y(), area.width(), area.height());
  }

  @Override
  public void setScissor(Rect area) {
    state.setScissored(true);
    gl.scissor(area.x(), area.y(), area.width(), area.height());
  }

  @Override
  public void endPass(PassDescriptor.Store kept) {
    state.setScissored(false);
    drawnInto.invalidate(false, kept == PassDescriptor.Store.COLOR);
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
  public void drawRange(VertexInput input, int instance, int first, int count) {
    ((GlVertexInput) input).draw(instance, 1, first, count);
  }

  @Override
  public void resolve(Target from, Target to) {
    int width = from.width();
    int height = from.height();
    Framebuffers.bind(gl, Gl.READ_FRAMEBUFFER, ((Framebuffer) from).handle());
    Framebuffers.bind(gl, Gl.DRAW_FRAMEBUFFER, ((Framebuffer) to).handle());
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, Gl.COLOR_BUFFER_BIT, Gl.NEAREST);
  }

  @Override
  public void discard(Target target) {
    Framebuffer framebuffer = (Framebuffer) target;
    Framebuffers.bind(gl, Gl.FRAMEBUFFER, framebuffer.handle());
    framebuffer.invalidate(true, true);
  }

  @Override
  public Task<Bytes> read(Target target, Rect area) {
    Framebuffers.bind(gl, Gl.READ_FRAMEBUFFER, ((Framebuffer) target).handle());
    return Readback.start(gl, waiting, area);
  }

  @Override
  public boolean hasRunOutOfMemory() {
    return gl.getError() == Gl.OUT_OF_MEMORY;
  }

  @Override
  public Task<Task.Done> finished() {
    return waiting.forCommands();
  }
}
