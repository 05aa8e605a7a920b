// Under two lights, which is a plainer picture and the least that three.js can do.
import { DirectionalLight, HemisphereLight } from 'three';
import { showMesh } from './three-mesh.js';

await showMesh(({ scene }) => scene.add(new HemisphereLight(), new DirectionalLight()));
