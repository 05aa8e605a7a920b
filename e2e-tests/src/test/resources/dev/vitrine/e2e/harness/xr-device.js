// Follows the iwer emulator's own script. It puts a device 1.6 m above a floor, with a wall 3 m ahead along -Z.
/* global IWER */
window.emulateXr = (handheld) => {
  const REST_MILLISECONDS = 500;
  const phone = { interactionMode: 'screen-space', supportedSessionModes: ['inline', 'immersive-ar'] };
  const device = new IWER.XRDevice({ ...IWER.metaQuest3, ...(handheld && phone) }, { stereoEnabled: !handheld, ipd: handheld ? 0 : 0.064 });
  device.installRuntime({ forceInstall: true });

  device.installSEM(class {
    environmentCanvas = Object.assign(document.createElement('canvas'), { width: 0, height: 0 });

    render() {}

    /** The nearer of the floor and the wall, as a pose whose Y axis is the normal. */
    computeHitTestResults(ray) {
      const surfaces = [
        { distance: ray[13] / ray[9], axes: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0] },
        { distance: (ray[14] + 3) / ray[10], axes: [1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0] },
      ];
      return surfaces
        .filter(({ distance }) => distance > 0 && distance < Infinity)
        .sort((a, b) => a.distance - b.distance)
        .map(({ distance, axes }) => Float32Array.of(...axes, ...[0, 1, 2].map((i) => ray[12 + i] - distance * ray[8 + i]), 1));
    }
  });

  const statuses = [];
  for (const type of ['ar-status', 'ar-tracking', 'vr-status']) document.addEventListener(type, ({ detail }) => statuses.push(detail.status), true);

  const frames = async (count = 2) => {
    while (count--) await new Promise((resolve) => device.activeSession.requestAnimationFrame(resolve));
  };

  function aim(thing, [x, y, z]) {
    const [dx, dy, dz] = [x - thing.position.x, y - thing.position.y, z - thing.position.z];
    const [yaw, pitch] = [Math.atan2(-dx, -dz) / 2, Math.atan2(dy, Math.hypot(dx, dz)) / 2];
    const { sin, cos } = Math;
    thing.quaternion.set(cos(yaw) * sin(pitch), sin(yaw) * cos(pitch), -sin(yaw) * sin(pitch), cos(yaw) * cos(pitch));
  }

  /** The emulator has no touch screen, so a finger is a controller that points from the phone. */
  function put(controller, point) {
    controller.position.set(...(handheld ? device.position.vec3 : point));
    if (handheld) aim(controller, point);
  }

  window.xr = {
    device,
    statuses,
    lookAt: (...point) => aim(device, point),

    /** Each stroke is from one point of the room to another, by a finger or a hand of its own. */
    async drag(...strokes) {
      const controllers = [device.controllers.left, device.controllers.right];
      for (const end of [0, 1]) {
        strokes.forEach((stroke, i) => {
          put(controllers[i], stroke[end]);
          controllers[i].updateButtonValue('trigger', 1);
        });
        await frames();
      }
      controllers.forEach((controller) => controller.updateButtonValue('trigger', 0));
      await frames();
    },

    /** The layer as a PNG, once the model has eased to its place. */
    async picture() {
      await frames();
      await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
      await frames(1);
      return new Promise((resolve) => device.appCanvas.toBlob(resolve));
    },
  };
};
