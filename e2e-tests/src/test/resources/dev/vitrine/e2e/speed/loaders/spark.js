// Splats through Spark, with its own settings and without multisampling, as it advises.
import { SparkRenderer, SplatMesh } from '@sparkjsdev/spark';
import { stage } from './three-stage.js';
import { present, source } from './viewer.js';

const splats = new SplatMesh({ url: source });
const view = stage({ antialias: false });
const spark = new SparkRenderer({ renderer: view.renderer });
splats.rotation.z = Math.PI;
view.scene.add(spark, splats);
await splats.initialized;
await spark.update({ scene: view.scene, camera: view.camera });
view.draw();
present(view);
