package dev.vitrine.webgl2;

import dev.vitrine.gpu.VertexInput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A vertex array object. */
final class GlVertexInput implements VertexInput {
  private final Gl gl;
  private final StateCache state;
  private final JSObject handle;
  private final List<Attribute> perInstance = new ArrayList<>();
  private final int mode;
  private final int count;
  private final @Nullable Indices indices;
  private int pointedInstance = -1;

  GlVertexInput(Gl gl, StateCache state, Descriptor descriptor) {
    this.gl = gl;
    this.state = state;
    this.handle = gl.createVertexArray();
    this.mode = GlCodes.of(descriptor.topology());
    this.count = descriptor.count();
    this.indices = descriptor.indices();
    state.bindVertexInput(this);
    for (Attribute attribute : descriptor.attributes()) {
      gl.enableVertexAttribArray(attribute.location());
      if (attribute.perInstance()) {
        gl.vertexAttribDivisor(attribute.location(), 1);
        perInstance.add(attribute);
      } else {
        point(attribute, 0);
      }
    }
    if (indices != null) {
      gl.bindBuffer(Gl.ELEMENT_ARRAY_BUFFER, ((GlBuffer) indices.buffer()).handle());
    }
  }

  JSObject handle() {
    return handle;
  }

  void draw(int firstInstance, int instanceCount) {
    draw(firstInstance, instanceCount, 0, count);
  }

  void draw(int firstInstance, int instanceCount, int first, int visited) {
    state.bindVertexInput(this);
    // WebGL has no base instance, so the pointers move instead; they seldom have to.
    if (pointedInstance != firstInstance) {
      pointedInstance = firstInstance;
      for (int i = 0; i < perInstance.size(); i++) {
        point(perInstance.get(i), firstInstance);
      }
    }
    if (indices == null) {
      gl.drawArraysInstanced(mode, first, visited, instanceCount);
    } else {
      int offset = indices.offset() + first * indices.type().size();
      gl.drawElementsInstanced(mode, visited, GlCodes.of(indices.type()), offset, instanceCount);
    }
  }

  @Override
  public void dispose() {
    gl.deleteVertexArray(handle);
  }

  private void point(Attribute attribute, int firstElement) {
    state.bindVertexBuffer((GlBuffer) attribute.buffer());
    gl.vertexAttribPointer(
        attribute.location(),
        attribute.components(),
        GlCodes.of(attribute.type()),
        attribute.normalized(),
        attribute.stride(),
        attribute.offset() + firstElement * attribute.stride());
  }
}
