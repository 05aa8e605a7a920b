package dev.vitrine.webgl2;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.typedarrays.Int32Array;

/**
 * The part of WebGL 2 that the backend calls. TeaVM's own binding lacks several of these overloads.
 */
interface Gl extends JSObject {
  int MAX_TEXTURE_SIZE = 0x0D33;
  int MAX_TEXTURE_IMAGE_UNITS = 0x8872;
  int MAX_TEXTURE_MAX_ANISOTROPY_EXT = 0x84FF;
  int OUT_OF_MEMORY = 0x0505;
  int SAMPLES = 0x80A9;

  int ARRAY_BUFFER = 0x8892;
  int ELEMENT_ARRAY_BUFFER = 0x8893;
  int UNIFORM_BUFFER = 0x8A11;
  int PIXEL_PACK_BUFFER = 0x88EB;
  int PIXEL_UNPACK_BUFFER = 0x88EC;
  int STREAM_COPY = 0x88E2;
  int STATIC_DRAW = 0x88E4;
  int DYNAMIC_DRAW = 0x88E8;

  int UNPACK_SKIP_ROWS = 0x0CF3;
  int UNPACK_SKIP_PIXELS = 0x0CF4;
  int UNPACK_COLORSPACE_CONVERSION_WEBGL = 0x9243;

  int TEXTURE0 = 0x84C0;
  int TEXTURE_2D = 0x0DE1;
  int TEXTURE_2D_ARRAY = 0x8C1A;
  int TEXTURE_CUBE_MAP = 0x8513;
  int TEXTURE_CUBE_MAP_POSITIVE_X = 0x8515;
  int TEXTURE_MAG_FILTER = 0x2800;
  int TEXTURE_MIN_FILTER = 0x2801;
  int TEXTURE_WRAP_S = 0x2802;
  int TEXTURE_WRAP_T = 0x2803;
  int TEXTURE_COMPARE_MODE = 0x884C;
  int COMPARE_REF_TO_TEXTURE = 0x884E;
  int TEXTURE_MAX_ANISOTROPY_EXT = 0x84FE;
  int NEAREST = 0x2600;
  int RGB = 0x1907;
  int RGBA = 0x1908;
  int RGBA_INTEGER = 0x8D99;
  int UNSIGNED_INT = 0x1405;
  int UNSIGNED_BYTE = 0x1401;
  int FLOAT = 0x1406;
  int UNSIGNED_INT_5_9_9_9_REV = 0x8C3E;

  int FRAMEBUFFER = 0x8D40;
  int READ_FRAMEBUFFER = 0x8CA8;
  int DRAW_FRAMEBUFFER = 0x8CA9;
  int FRAMEBUFFER_COMPLETE = 0x8CD5;
  int RENDERBUFFER = 0x8D41;
  int COLOR_ATTACHMENT0 = 0x8CE0;
  int DEPTH24_STENCIL8 = 0x88F0;
  int DEPTH_STENCIL_ATTACHMENT = 0x821A;
  int DEPTH_ATTACHMENT = 0x8D00;
  int COLOR_BUFFER_BIT = 0x4000;
  int STENCIL_BUFFER_BIT = 0x400;
  int DEPTH_BUFFER_BIT = 0x100;

  int BLEND = 0x0BE2;
  int CULL_FACE = 0x0B44;
  int SCISSOR_TEST = 0x0C11;
  int STENCIL_TEST = 0x0B90;
  int DEPTH_TEST = 0x0B71;
  int POLYGON_OFFSET_FILL = 0x8037;
  int FRONT = 0x0404;
  int BACK = 0x0405;
  int CW = 0x0900;
  int CCW = 0x0901;

  int VERTEX_SHADER = 0x8B31;
  int FRAGMENT_SHADER = 0x8B30;
  int LINK_STATUS = 0x8B82;
  int COMPLETION_STATUS_KHR = 0x91B1;
  int ACTIVE_UNIFORMS = 0x8B86;
  int ACTIVE_UNIFORM_BLOCKS = 0x8A36;
  int UNIFORM_BLOCK_DATA_SIZE = 0x8A40;
  int UNIFORM_BLOCK_INDEX = 0x8A3A;
  int UNIFORM_OFFSET = 0x8A3B;

  int SYNC_GPU_COMMANDS_COMPLETE = 0x9117;
  int SYNC_STATUS = 0x9114;
  int SIGNALED = 0x9119;

  /** A WebGLActiveInfo. */
  interface ActiveInfo extends JSObject {
    @JSProperty
    String getName();

    @JSProperty
    int getSize();

    @JSProperty
    int getType();
  }

  /** A JavaScript array of numbers. */
  interface Numbers extends JSObject {
    @JSIndexer
    int get(int index);
  }

  @JSProperty
  int getDrawingBufferWidth();

  @JSProperty
  int getDrawingBufferHeight();

  boolean isContextLost();

  int getError();

  @Nullable JSObject getExtension(String name);

  int getParameter(int name);

  @Nullable Int32Array getInternalformatParameter(int target, int format, int name);

  void flush();

  JSObject fenceSync(int condition, int flags);

  int getSyncParameter(JSObject sync, int name);

  void deleteSync(JSObject sync);

  JSObject createBuffer();

  void deleteBuffer(JSObject buffer);

  void bindBuffer(int target, @Nullable JSObject buffer);

  void getBufferSubData(int target, int byteOffset, ArrayBufferView into);

  void bindBufferBase(int target, int index, JSObject buffer);

  void bufferData(int target, int size, int usage);

  void bufferSubData(int target, int byteOffset, ArrayBufferView data, int start, int length);

  JSObject createVertexArray();

  void deleteVertexArray(JSObject array);

  void bindVertexArray(@Nullable JSObject array);

  void enableVertexAttribArray(int location);

  void vertexAttribDivisor(int location, int divisor);

  void vertexAttribPointer(
      int location, int size, int type, boolean normalized, int stride, int offset);

  JSObject createTexture();

  void deleteTexture(JSObject texture);

  void activeTexture(int unit);

  void bindTexture(int target, JSObject texture);

  void texStorage2D(int target, int levels, int format, int width, int height);

  void texStorage3D(int target, int levels, int format, int width, int height, int depth);

  void texSubImage2D(
      int target,
      int level,
      int x,
      int y,
      int width,
      int height,
      int format,
      int type,
      JSObject source);

  void texSubImage2D(
      int target,
      int level,
      int x,
      int y,
      int width,
      int height,
      int format,
      int type,
      int bufferOffset);

  void compressedTexSubImage2D(
      int target, int level, int x, int y, int width, int height, int format, ArrayBufferView data);

  void generateMipmap(int target);

  void pixelStorei(int name, int value);

  void readPixels(int x, int y, int width, int height, int format, int type, int bufferOffset);

  JSObject createSampler();

  void deleteSampler(JSObject sampler);

  void bindSampler(int unit, JSObject sampler);

  void samplerParameteri(JSObject sampler, int name, int value);

  JSObject createFramebuffer();

  void deleteFramebuffer(JSObject framebuffer);

  void bindFramebuffer(int target, @Nullable JSObject framebuffer);

  int checkFramebufferStatus(int target);

  void invalidateFramebuffer(int target, Int32Array attachments);

  void drawBuffers(int[] attachments);

  void framebufferTexture2D(
      int target, int attachment, int textureTarget, JSObject texture, int level);

  void framebufferTextureLayer(int target, int attachment, JSObject texture, int level, int layer);

  void framebufferRenderbuffer(
      int target, int attachment, int renderbufferTarget, JSObject renderbuffer);

  void blitFramebuffer(
      int x0, int y0, int x1, int y1, int toX0, int toY0, int toX1, int toY1, int mask, int filter);

  JSObject createRenderbuffer();

  void deleteRenderbuffer(JSObject renderbuffer);

  void bindRenderbuffer(int target, JSObject renderbuffer);

  void renderbufferStorageMultisample(int target, int samples, int format, int width, int height);

  JSObject createShader(int type);

  void deleteShader(JSObject shader);

  void shaderSource(JSObject shader, String source);

  void compileShader(JSObject shader);

  @Nullable String getShaderInfoLog(JSObject shader);

  JSObject createProgram();

  void deleteProgram(JSObject program);

  void attachShader(JSObject program, JSObject shader);

  void linkProgram(JSObject program);

  void useProgram(JSObject program);

  int getProgramParameter(JSObject program, int name);

  @JSMethod("getProgramParameter")
  boolean getProgramFlag(JSObject program, int name);

  @Nullable String getProgramInfoLog(JSObject program);

  ActiveInfo getActiveUniform(JSObject program, int index);

  Numbers getActiveUniforms(JSObject program, int[] indices, int name);

  String getActiveUniformBlockName(JSObject program, int block);

  int getActiveUniformBlockParameter(JSObject program, int block, int name);

  JSObject getUniformLocation(JSObject program, String name);

  void uniformBlockBinding(JSObject program, int block, int slot);

  void uniform1i(JSObject location, int value);

  void enable(int capability);

  void disable(int capability);

  void cullFace(int face);

  void frontFace(int winding);

  void polygonOffset(float factor, float units);

  void blendFuncSeparate(int source, int destination, int sourceAlpha, int destinationAlpha);

  void blendEquationSeparate(int operation, int operationAlpha);

  void colorMask(boolean red, boolean green, boolean blue, boolean alpha);

  void stencilFunc(int comparison, int reference, int mask);

  void stencilMask(int mask);

  void stencilOp(int onFail, int onDepthFail, int onPass);

  void depthRange(float nearest, float farthest);

  void depthFunc(int comparison);

  void depthMask(boolean write);

  void viewport(int x, int y, int width, int height);

  void scissor(int x, int y, int width, int height);

  void clear(int mask);

  void drawArraysInstanced(int mode, int first, int count, int instances);

  void drawElementsInstanced(int mode, int count, int type, int offset, int instances);
}
