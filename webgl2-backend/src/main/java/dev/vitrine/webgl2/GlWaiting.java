package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import java.util.function.BooleanSupplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;

/** Waits for the GPU by asking now and then, in ways that never block the thread. */
final class GlWaiting {
  private static final int POLL_MILLISECONDS = 2;

  private final Gl gl;
  private final boolean reportsLinks;
  private int links;

  GlWaiting(Gl gl) {
    this.gl = gl;
    this.reportsLinks = gl.getExtension("KHR_parallel_shader_compile") != null;
  }

  Task<Task.Done> forCommands() {
    JSObject fence = gl.fenceSync(Gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    return until(() -> gl.getSyncParameter(fence, Gl.SYNC_STATUS) == Gl.SIGNALED)
        .map(
            done -> {
              gl.deleteSync(fence);
              return done;
            });
  }

  Task<Task.Done> forLink(JSObject program) {
    return reportsLinks
        ? until(() -> isOver(gl, program, Gl.COMPLETION_STATUS_KHR))
        : forLinksUpTo(++links);
  }

  /**
   * Asking about one program waits for every link that was begun, so later ones are waited for too.
   */
  private Task<Task.Done> forLinksUpTo(int count) {
    return forCommands().then(done -> count == links ? Task.done() : forLinksUpTo(links));
  }

  /** A program that has been deleted meanwhile answers null. */
  @JSBody(
      params = {"gl", "program", "status"},
      script = "return gl.getProgramParameter(program, status) !== false;")
  private static native boolean isOver(Gl gl, JSObject program, int status);

  private Task<Task.Done> until(BooleanSupplier condition) {
    Task<Task.Done> met = new Task<>();
    poll(condition, met);
    return met;
  }

  private void poll(BooleanSupplier condition, Task<Task.Done> met) {
    Window.setTimeout(
        () -> {
          if (gl.isContextLost()) {
            return;
          }
          if (condition.getAsBoolean()) {
            met.complete(Task.Done.DONE);
          } else {
            poll(condition, met);
          }
        },
        POLL_MILLISECONDS);
  }
}
