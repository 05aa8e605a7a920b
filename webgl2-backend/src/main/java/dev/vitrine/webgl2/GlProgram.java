package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Program;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * A program whose link status is asked for as late as possible, since asking waits for the driver.
 */
final class GlProgram implements Program {
  private final Gl gl;
  private final StateCache state;
  private final GlWaiting waiting;
  private final String name;
  private final JSObject handle;
  private final JSObject vertexShader;
  private final JSObject fragmentShader;
  private @Nullable Task<Task.Done> linked;
  private @Nullable Layout layout;

  GlProgram(Gl gl, StateCache state, GlWaiting waiting, Source source) {
    this.gl = gl;
    this.state = state;
    this.waiting = waiting;
    this.name = source.name();
    this.handle = gl.createProgram();
    this.vertexShader = attach(Gl.VERTEX_SHADER, source.vertex());
    this.fragmentShader = attach(Gl.FRAGMENT_SHADER, source.fragment());
    gl.linkProgram(handle);
  }

  JSObject handle() {
    return handle;
  }

  @Override
  public Task<Task.Done> linked() {
    if (linked == null) {
      linked =
          layout != null
              ? Task.done()
              : waiting
                  .forLink(handle)
                  .map(
                      done -> {
                        layout();
                        return done;
                      });
    }
    return linked;
  }

  @Override
  public Layout layout() {
    if (layout == null) {
      if (!gl.getProgramFlag(handle, Gl.LINK_STATUS)) {
        if (gl.isContextLost()) {
          return new Layout(List.of(), List.of());
        }
        String log =
            gl.getShaderInfoLog(vertexShader)
                + gl.getShaderInfoLog(fragmentShader)
                + gl.getProgramInfoLog(handle);
        throw new Failure(
            ProblemCode.SHADER_FAILED,
            "The graphics driver refused the shader "
                + name
                + ". Update the browser and the driver. It said: "
                + log);
      }
      state.useProgram(this);
      layout = Reflection.bindAndDescribe(gl, handle);
    }
    return layout;
  }

  @Override
  public void dispose() {
    gl.deleteProgram(handle);
    gl.deleteShader(vertexShader);
    gl.deleteShader(fragmentShader);
  }

  private JSObject attach(int stage, String text) {
    JSObject shader = gl.createShader(stage);
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    return shader;
  }
}
