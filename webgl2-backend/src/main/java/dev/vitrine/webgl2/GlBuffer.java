package dev.vitrine.webgl2;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Buffer;
import org.teavm.jso.JSObject;

final class GlBuffer implements Buffer {
  private final Gl gl;
  private final StateCache state;
  private final Kind kind;
  private final JSObject handle;
  private int capacity;

  GlBuffer(Gl gl, StateCache state, Kind kind, int byteLength) {
    this.gl = gl;
    this.state = state;
    this.kind = kind;
    this.handle = gl.createBuffer();
    this.capacity = byteLength;
    gl.bufferData(bind(), byteLength, kind == Kind.UNIFORMS ? Gl.DYNAMIC_DRAW : Gl.STATIC_DRAW);
  }

  JSObject handle() {
    return handle;
  }

  @Override
  public void write(int byteOffset, Bytes bytes) {
    gl.bufferSubData(bind(), byteOffset, BrowserBytes.view(bytes), 0, bytes.length());
  }

  @Override
  public void replace(float[] values, int count) {
    if (count * Float.BYTES > capacity) {
      capacity = count * Float.BYTES;
      gl.bufferData(bind(), capacity, Gl.DYNAMIC_DRAW);
    }
    update(values, 0, count);
  }

  @Override
  public void update(float[] values, int first, int count) {
    int target = bind();
    for (int at = first; at < first + count; at += Staging.FLOATS) {
      int length = Math.min(Staging.FLOATS, first + count - at);
      gl.bufferSubData(target, at * Float.BYTES, Staging.floats(values, at, length), 0, length);
    }
  }

  @Override
  public void dispose() {
    gl.deleteBuffer(handle);
  }

  private int bind() {
    if (kind == Kind.VERTICES) {
      state.bindVertexBuffer(this);
      return Gl.ARRAY_BUFFER;
    }
    if (kind == Kind.INDICES) {
      // The index binding is part of whichever vertex array is bound.
      state.bindVertexInput(null);
    }
    int target = kind == Kind.INDICES ? Gl.ELEMENT_ARRAY_BUFFER : Gl.UNIFORM_BUFFER;
    gl.bindBuffer(target, handle);
    return target;
  }
}
