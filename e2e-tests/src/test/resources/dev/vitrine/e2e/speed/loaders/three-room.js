// Lit by a room and tone mapped, as Vitrine's picture is.
import { NeutralToneMapping, PMREMGenerator } from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { showMesh } from './three-mesh.js';

await showMesh(({ renderer, scene }) => {
  renderer.toneMapping = NeutralToneMapping;
  scene.environment = new PMREMGenerator(renderer).fromScene(new RoomEnvironment()).texture;
});
