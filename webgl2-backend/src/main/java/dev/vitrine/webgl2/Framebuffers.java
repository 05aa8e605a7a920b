package dev.vitrine.webgl2;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Binds framebuffers for one task only. When WebKitGTK shows a frame, it attaches the canvas's next
 * buffer to whichever framebuffer is bound, and so would ruin one of ours.
 */
final class Framebuffers {
  private Framebuffers() {}

  static void bind(Gl gl, int target, @Nullable JSObject handle) {
    gl.bindFramebuffer(target, handle);
    unbindAfterThisTask(gl);
  }

  @JSBody(
      params = "gl",
      script =
          "if (gl.unbinding) return; gl.unbinding = true;"
              + " queueMicrotask(function () { gl.unbinding = false; gl.bindFramebuffer(gl.FRAMEBUFFER, null); });")
  private static native void unbindAfterThisTask(Gl gl);
}
