// Splats through PlayCanvas, with its own settings, only the systems that they need, and without multisampling, as it advises.
import * as pc from 'playcanvas';
import { FIELD_OF_VIEW, canvas, eyeOf, present, source } from './viewer.js';

const app = new pc.AppBase(canvas);
app.init(
  Object.assign(new pc.AppOptions(), {
    graphicsDevice: new pc.WebglGraphicsDevice(canvas, { antialias: false, alpha: true }),
    componentSystems: [pc.CameraComponentSystem, pc.GSplatComponentSystem],
    resourceHandlers: [pc.TextureHandler, pc.GSplatHandler],
  }),
);
app.graphicsDevice.resizeCanvas(innerWidth, innerHeight);

const camera = new pc.Entity();
const moveTo = (eye) => {
  camera.setPosition(...eye);
  camera.lookAt(0, 0, 0);
};
camera.addComponent('camera', { fov: FIELD_OF_VIEW, clearColor: new pc.Color(0, 0, 0, 0) });
app.root.addChild(camera);
moveTo(eyeOf());

const asset = await new Promise((resolve, reject) => app.assets.loadFromUrl(source, 'gsplat', (error, loaded) => (error ? reject(error) : resolve(loaded))));
const splats = new pc.Entity();
splats.setEulerAngles(0, 0, 180);
splats.addComponent('gsplat', { asset });
app.root.addChild(splats);
app.start();

// It draws frame after frame until the first sort is there, and then only when asked, as the others do.
await new Promise((resolve) => app.systems.gsplat.on('frame:ready', (_camera, _layer, ready) => ready && resolve()));
app.autoRender = false;
present({ moveTo, draw: () => app.render() });
