// Draws one quad with a given program into floats. Every texture and uniform has contents made from its own indices.

const WIDTH = 8;
const HEIGHT = 64;
const SIDE = 8;

const gl = document.createElement('canvas').getContext('webgl2');
gl.getExtension('EXT_color_buffer_float');

const target = gl.createRenderbuffer();
gl.bindRenderbuffer(gl.RENDERBUFFER, target);
gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32F, WIDTH, HEIGHT);
gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target);
gl.viewport(0, 0, WIDTH, HEIGHT);

gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 1, -1, -1, 1, 1, 1]), gl.STATIC_DRAW);
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);

/** What a constant buffer holds at an index, counted in floats. */
const constantAt = (index) => Math.sin(index + 1);
const texels = (count, seed) => Uint8Array.from({ length: count * 4 }, (_, i) => (i * i * 7 + i * 31 + seed * 53) % 251);

/** The texture unit for each type of sampler. */
const units = new Map();

function addTexture(samplerType, kind, fill) {
  gl.activeTexture(gl.TEXTURE0 + units.size);
  units.set(samplerType, units.size);
  gl.bindTexture(kind, gl.createTexture());
  fill(kind);
}

function addColors(samplerType, kind, upload) {
  addTexture(samplerType, kind, () => {
    upload(kind);
    gl.generateMipmap(kind);
    gl.texParameteri(kind, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  });
}

const flat = (kind) => gl.texImage2D(kind, 0, gl.RGBA8, SIDE, SIDE, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels(SIDE * SIDE, kind));
const deep = (kind) => gl.texImage3D(kind, 0, gl.RGBA8, SIDE, SIDE, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels(SIDE * SIDE * 4, kind));
addColors(gl.SAMPLER_2D, gl.TEXTURE_2D, flat);
addColors(gl.SAMPLER_CUBE, gl.TEXTURE_CUBE_MAP, () => [0, 1, 2, 3, 4, 5].forEach((face) => flat(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face)));
addColors(gl.SAMPLER_3D, gl.TEXTURE_3D, deep);
addColors(gl.SAMPLER_2D_ARRAY, gl.TEXTURE_2D_ARRAY, deep);
addTexture(gl.SAMPLER_2D_SHADOW, gl.TEXTURE_2D, (kind) => {
  const depths = Float32Array.from(texels(SIDE * SIDE, 0), (byte) => byte / 255);
  gl.texImage2D(kind, 0, gl.DEPTH_COMPONENT32F, SIDE, SIDE, 0, gl.DEPTH_COMPONENT, gl.FLOAT, depths);
  gl.texParameteri(kind, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(kind, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
});

function link({ vertex, pixel }) {
  const program = gl.createProgram();
  let log = '';
  for (const [stage, source] of [[gl.VERTEX_SHADER, vertex], [gl.FRAGMENT_SHADER, pixel]]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    log += gl.getShaderInfoLog(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(log + gl.getProgramInfoLog(program));
  return program;
}

/** Copies each member from where Direct3D would have it to where GL's reflection wants it. */
function fillBlock(program, members) {
  const block = new Float32Array(gl.getActiveUniformBlockParameter(program, 0, gl.UNIFORM_BLOCK_DATA_SIZE) / 4);
  for (const { name, offset, rows, columns, length, byColumn } of members) {
    const index = gl.getUniformIndices(program, [length ? `${name}[0]` : name]);
    const [start, arrayStride, matrixStride] = [gl.UNIFORM_OFFSET, gl.UNIFORM_ARRAY_STRIDE, gl.UNIFORM_MATRIX_STRIDE].map(
      (property) => gl.getActiveUniforms(program, index, property)[0] / 4,
    );
    for (let i = 0; i < Math.max(length, 1) * rows * columns; i++) {
      const [element, row, column] = [Math.floor(i / (rows * columns)), Math.floor(i / columns) % rows, i % columns];
      const packed = byColumn ? (element * columns + column) * 4 + row : (element * rows + row) * 4 + column;
      block[start + element * arrayStride + row * matrixStride + column] = constantAt(offset / 4 + packed);
    }
  }
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.UNIFORM_BUFFER, block, gl.STATIC_DRAW);
}

/** A constant buffer that is one array of vec4 is filled just as Direct3D would fill it. */
function fillLooseUniforms(program) {
  for (let i = 0; i < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i++) {
    const { name, type, size } = gl.getActiveUniform(program, i);
    const location = gl.getUniformLocation(program, name);
    if (units.has(type)) gl.uniform1i(location, units.get(type));
    if (location && type === gl.FLOAT_VEC4) gl.uniform4fv(location, Array.from({ length: size * 4 }, (_, index) => constantAt(index)));
  }
}

/** Gives the top row first. A program that is upside down has turned GL's conventions into Direct3D's in that way. */
function draw(shaders) {
  const program = link(shaders);
  gl.useProgram(program);
  if (shaders.members.length) fillBlock(program, shaders.members);
  fillLooseUniforms(program);
  gl.frontFace(shaders.upsideDown ? gl.CW : gl.CCW);
  gl.clearBufferfv(gl.COLOR, 0, [-1, -1, -1, -1]);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  const pixels = new Float32Array(WIDTH * HEIGHT * 4);
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.FLOAT, pixels);
  const error = gl.getError();
  if (error) throw new Error(`WebGL error 0x${error.toString(16)}`);
  const rows = Array.from({ length: HEIGHT }, (_, y) => [...pixels.subarray(y * WIDTH * 4, (y + 1) * WIDTH * 4)]);
  return (shaders.upsideDown ? rows : rows.reverse()).flat();
}

Object.assign(globalThis, { link, draw });
