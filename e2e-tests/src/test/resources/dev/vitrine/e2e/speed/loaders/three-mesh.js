// An STL or OBJ file through three.js's loaders.
import { DoubleSide, Mesh, MeshStandardMaterial } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { stage } from './three-stage.js';
import { present, source } from './viewer.js';

/** Takes what lights the stage, which runs while the file downloads. */
export async function showMesh(light) {
  const loading = source.endsWith('.stl') ? new STLLoader().loadAsync(source).then((geometry) => new Mesh(geometry)) : new OBJLoader().loadAsync(source);
  const view = stage({ antialias: true });
  light(view);
  const material = new MeshStandardMaterial({ side: DoubleSide });
  const model = await loading;
  model.traverse((part) => (part.material &&= material));
  view.scene.add(model);
  view.draw();
  present(view);
}
