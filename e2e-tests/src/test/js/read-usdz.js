// Reads a USDZ with three.js, which shares nothing with the writer. UsdzTest bundles this for a page.
import { Box3, Raycaster, Vector3 } from 'three';
import { USDLoader } from 'three/examples/jsm/loaders/USDLoader.js';

function texelAt(texture, uv) {
  const { width, height } = texture.image;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(texture.image, 0, 0);
  const { x, y } = texture.transformUv(uv.clone());
  return [...context.getImageData(Math.floor(x * width), Math.floor(y * height), 1, 1).data];
}

/** The scene's bounds, and what is seen from the front at each of some points `[x, y]`. */
export async function read(blob, points) {
  const buffer = await blob.arrayBuffer();
  const scene = await new Promise((resolve, reject) => new USDLoader().parse(buffer, '', resolve, reject));
  const { min, max } = new Box3().setFromObject(scene, true);
  const seen = points.map(([x, y]) => {
    const [{ object, uv }] = new Raycaster(new Vector3(x, y, 100), new Vector3(0, 0, -1)).intersectObject(scene);
    const { map, emissiveMap, color, roughness, clearcoat, alphaTest } = object.material;
    const texture = map ?? emissiveMap;
    return {
      name: object.name,
      numbers: [...color.toArray(), roughness, clearcoat, alphaTest],
      texel: texture ? texelAt(texture, uv) : [],
      textureWidth: texture?.image.width ?? 0,
    };
  });
  return JSON.stringify({ bounds: [...min.toArray(), ...max.toArray()], seen });
}
