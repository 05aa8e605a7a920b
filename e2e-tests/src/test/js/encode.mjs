// Makes compressed fixtures with the upstream encoders: node encode.mjs ENCODER OUTPUT, with the request as JSON on standard input.
import fs from 'node:fs';

const bytes = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

const ENCODERS = {
  /** The attributes get the ids 0 (position), 1 (texture coordinates). */
  async draco({ positions, uvs, indices }) {
    const draco = await (await import('draco3dgltf')).default.createEncoderModule({});
    const [builder, mesh, encoded] = [new draco.MeshBuilder(), new draco.Mesh(), new draco.DracoInt8Array()];
    builder.AddFacesToMesh(mesh, indices.length / 3, Uint32Array.from(indices));
    builder.AddFloatAttributeToMesh(mesh, draco.POSITION, positions.length / 3, 3, Float32Array.from(positions));
    builder.AddFloatAttributeToMesh(mesh, draco.TEX_COORD, uvs.length / 2, 2, Float32Array.from(uvs));
    const length = new draco.Encoder().EncodeMeshToDracoBuffer(mesh, encoded);
    return Uint8Array.from({ length }, (_, i) => encoded.GetValue(i));
  },

  async meshopt({ values, count, byteStride, mode, filter, version }) {
    const { MeshoptEncoder: meshopt } = await import('meshoptimizer/encoder');
    await meshopt.ready;
    const floats = Float32Array.from(values);
    const filters = {
      NONE: () => bytes(mode === 'ATTRIBUTES' ? floats : Uint16Array.from(values)),
      OCTAHEDRAL: () => meshopt.encodeFilterOct(floats, count, byteStride, 12),
      QUATERNION: () => meshopt.encodeFilterQuat(floats, count, byteStride, 14),
      EXPONENTIAL: () => meshopt.encodeFilterExp(floats, count, byteStride, 16),
      COLOR: () => meshopt.encodeFilterColor(floats, count, byteStride, 12),
    };
    return meshopt.encodeGltfBuffer(filters[filter](), count, byteStride, mode, version);
  },

  async ktx2({ width, height, rgba, uastc, faces = 1 }) {
    const { encodeToKTX2 } = await import('ktx2-encoder');
    const length = rgba.length / faces;
    const imageDecoder = async ([face]) => ({ width, height: height / faces, data: Uint8Array.from(rgba.slice(face * length, (face + 1) * length)) });
    const options = { isUASTC: uastc, needSupercompression: uastc, generateMipmap: true, isSetKTX2SRGBTransferFunc: true };
    return encodeToKTX2(Array.from({ length: faces }, (_, face) => Uint8Array.of(face)), { ...options, isPerceptual: true, imageDecoder });
  },

  async avif({ width, height, rgba }) {
    const { default: encode, init } = await import('@jsquash/avif/encode.js');
    await init(await WebAssembly.compile(fs.readFileSync(new URL(import.meta.resolve('@jsquash/avif/codec/enc/avif_enc.wasm')))));
    return new Uint8Array(await encode({ width, height, data: Uint8Array.from(rgba) }, { lossless: true }));
  },
};

const [encoder, output] = process.argv.slice(2);
fs.writeFileSync(output, await ENCODERS[encoder](JSON.parse(fs.readFileSync(0, 'utf8'))));
