// Draws probe.effect into floats, and sums what it says over equal patches of the sphere.

const gl = document.createElement('canvas').getContext('webgl2');
gl.getExtension('EXT_color_buffer_float');
const program = gl.createProgram();
let side;

function link({ vertex, fragment, pixelsAcross }) {
  side = pixelsAcross;
  let log = '';
  for (const [stage, source] of [[gl.VERTEX_SHADER, vertex], [gl.FRAGMENT_SHADER, fragment]]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    log += gl.getShaderInfoLog(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(log + gl.getProgramInfoLog(program));
  gl.useProgram(program);
  const target = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, target);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32F, side, side);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target);
  gl.viewport(0, 0, side, side);
}

function ask(uniforms) {
  for (const [name, value] of Object.entries(uniforms)) gl.uniform1f(gl.getUniformLocation(program, name), value);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const pixels = new Float32Array(side * side * 4);
  gl.readPixels(0, 0, side, side, gl.RGBA, gl.FLOAT, pixels);
  return pixels;
}

/** For each patch, its share of the samples and of the light: as sampled, and as integrated from the density and the value. */
function tally({ uniforms, patchesAcross }) {
  const [sampled, density, carried, value] = [0, 1, 2, 3].map(() => new Array(patchesAcross ** 2).fill(0));
  const step = (share) => Math.min(Math.floor(share * patchesAcross), patchesAcross - 1);
  const patch = (turns, height) => step(height) * patchesAcross + step(turns);
  const bounces = ask({ ...uniforms, Question: 0 });
  const grid = ask({ ...uniforms, Question: 1 });
  const count = side * side;
  for (let i = 0; i < count; i++) {
    const [x, y, z, weight] = bounces.subarray(4 * i, 4 * i + 4);
    const found = patch((Math.atan2(y, x) / (2 * Math.PI) + 1) % 1, Math.max(z + 1, 0) / 2);
    sampled[found] += 1 / count;
    carried[found] += weight / count;
    const here = patch((i % side) / side, Math.floor(i / side) / side);
    density[here] += (grid[4 * i] * 4 * Math.PI) / count;
    value[here] += (grid[4 * i + 1] * 4 * Math.PI) / count;
  }
  return { sampled, density, carried, value };
}

const firstPairs = (count) => [...ask({ Question: 2 }).subarray(0, 4 * count)];

Object.assign(globalThis, { link, tally, firstPairs });
