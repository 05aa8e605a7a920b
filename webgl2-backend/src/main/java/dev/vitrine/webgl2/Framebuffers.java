package dev.vitrine.webgl2;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Binds framebuffers, in WebKit for one task only. When WebKitGTK shows a frame, it attaches the
 * canvas's next buffer to whichever framebuffer is bound, and so would ruin one of ours.
 */
final class Framebuffers {
  private static final boolean WEBKIT = isWebKit();

  private Framebuffers() {}

  static void bind(Gl gl, int target, @Nullable JSObject handle) {
    gl.bindFramebuffer(target, handle);
    if (WEBKIT) {
      unbindAfterThisTask(gl);
    }
  }

  /** Only JavaScriptCore gives an error a line. */
  @JSBody(script = "return 'line' in new Error();")
  private static native boolean isWebKit();

  @JSBody(
      params = "gl",
      script =
          "if (gl.unbinding) return; gl.unbinding = true;"
              + " queueMicrotask(function () { gl.unbinding = false; gl.bindFramebuffer(gl.FRAMEBUFFER, null); });")
  private static native void unbindAfterThisTask(Gl gl);
}
