// webxr.js, which is fetched when a session starts. It passes what the device knows to the Java, and the Java's picture to the engine.
import { newRoom } from 'vitrine:xr-room';
import { LightProbe } from './light-probe.js';
import { Pointers } from './pointers.js';

/** A device knows nothing of its room for its first frames, and that is no news. */
const FRAMES_TO_FIND_THE_ROOM = 30;

/** A headset has no CSS pixels. This ratio gives points a size that shows, and keeps four samples. */
const HEADSET_PIXEL_RATIO = 2;

/** Each size needs frame buffers of its own, so there are few. */
const SCALE_STEPS = 8;

const NO_PICTURE = new Float64Array();

/**
 * @typedef {object} Setup
 * @property {import('../launcher.js').Kind} kind
 * @property {XRSession} session
 * @property {import('../../element/engine').Viewer} viewer
 * @property {import('../../element/shell.js').Shell} shell
 * @property {import('../overlay.js').Overlay} overlay
 * @property {(reason: unknown) => void} abort ends the session as failed
 *
 * @typedef {object} Running
 * @property {WebGL2RenderingContext} gl
 * @property {XRWebGLLayer} layer
 * @property {XRReferenceSpace} space
 * @property {import('vitrine:xr-room').Room} room
 * @property {Pointers} pointers
 * @property {LightProbe | undefined} light
 */

/** One session's frames. */
export class Presentation {
  /** @type {XRHitTestSource | undefined} Until the model is placed. */
  #gaze;

  #frames = 0;
  #tracking = true;
  #placed = false;
  #stopped = false;
  #setup;
  #element;
  #immersion;
  #handheld;

  /** @param {Setup} setup */
  constructor(setup) {
    this.#setup = setup;
    this.#element = /** @type {import('../../vitrine').VitrineViewer} */ (setup.shell.element);
    this.#immersion = setup.viewer.immersion();
    this.#handheld = setup.kind === 'ar' && setup.session.interactionMode !== 'world-space';
  }

  async start() {
    const { kind, session, overlay, abort } = this.#setup;
    const ar = kind === 'ar';
    // Changing to the headset's GPU loses the context, and the engine then opens another there.
    const gl = await this.#compatibleContext().catch(() => this.#compatibleContext());
    const space = await session.requestReferenceSpace(ar ? 'local' : 'local-floor');
    const pointers = await Pointers.of(session, this.#handheld);
    const light = ar && this.#element.hasAttribute('xr-environment') ? await LightProbe.of(session) : undefined;
    if (ar) this.#gaze = await session.requestHitTestSource?.({ space: await session.requestReferenceSpace('viewer') })?.catch(() => undefined);
    if (this.#stopped) return;

    // The engine has its own samples and depth, and gives the layer a finished picture.
    const layer = new XRWebGLLayer(session, gl, { antialias: false, depth: false });
    session.updateRenderState({ baseLayer: layer });
    const support = !ar ? 'NONE' : this.#element.getAttribute('ar-placement') === 'wall' ? 'WALL' : 'FLOOR';
    const room = newRoom(support, this.#handheld, Boolean(this.#gaze), this.#handheld ? devicePixelRatio : HEADSET_PIXEL_RATIO);
    const running = { gl, layer, space, room, pointers, light };

    /** @type {XRFrameRequestCallback} */
    const onFrame = (time, frame) => {
      if (this.#stopped) return;
      try {
        this.#draw(time, frame, running);
        session.requestAnimationFrame(onFrame);
      } catch (reason) {
        abort(reason);
      }
    };
    this.#immersion.begin(ar);
    session.requestAnimationFrame(onFrame);
    overlay.report(kind, { status: 'session-started' });
  }

  stop() {
    this.#stopped = true;
    this.#immersion.end();
  }

  async #compatibleContext() {
    const gl = await this.#immersion.context();
    await gl.makeXRCompatible();
    return gl;
  }

  /** @type {(time: number, frame: XRFrame, running: Running) => void} */
  #draw(time, frame, running) {
    const { gl, layer, space, room, light } = running;
    if (gl.isContextLost()) throw new Error('The browser took the GPU away. Close other tabs, and try again.');
    const { viewer, shell } = this.#setup;
    if (shell.frame.dataset.state === 'failed' && !viewer.modelNumber()) throw new Error(`The model cannot be shown. ${shell.message.textContent}`);
    const pose = frame.getViewerPose(space);
    const panorama = light?.read(time, frame, space, room);
    if (panorama) this.#immersion.setLight(panorama);
    const picture = pose ? this.#picture(time, frame, pose, running) : NO_PICTURE;
    this.#immersion.frame(time, layer.framebuffer, layer.framebufferWidth, layer.framebufferHeight, picture);
    if (this.#setup.kind === 'ar') this.#reportOnRoom(Boolean(pose), room);
  }

  /** @type {(time: number, frame: XRFrame, pose: XRViewerPose, running: Running) => Float64Array} */
  #picture(time, frame, pose, { layer, space, room, pointers }) {
    for (const view of pose.views) {
      this.#keepPace(view);
      const area = layer.getViewport(view);
      if (area) room.addEye(view.transform.matrix, view.projectionMatrix, area.x, area.y, area.width, area.height);
    }
    if (this.#handheld) this.#alignHotspots(pose.views[0].projectionMatrix);
    pointers.addTo(room, frame, space);
    room.setScalable(this.#setup.kind === 'vr' || this.#element.getAttribute('ar-scale') !== 'fixed');
    const gaze = this.#gaze && frame.getHitTestResults(this.#gaze)[0]?.getPose(space);
    return room.advance(time, pose.transform.matrix, gaze?.transform.matrix ?? null, Float64Array.from(this.#immersion.subject()));
  }

  /**
   * Takes the resolution that the device recommends, down to `min-render-scale`.
   *
   * @param {XRView} view
   */
  #keepPace(view) {
    if (!view.recommendedViewportScale) return;
    const recommended = Math.ceil(view.recommendedViewportScale * SCALE_STEPS) / SCALE_STEPS;
    view.requestViewportScale(Math.min(Math.max(recommended, this.#element.minRenderScale || 0), 1));
  }

  /**
   * The engine places them for a centred lens, and a phone's camera is a little off centre.
   *
   * @param {Float32Array} projection
   */
  #alignHotspots(projection) {
    this.#setup.shell.hotspots.style.translate = `${-50 * projection[8]}% ${50 * projection[9]}%`;
  }

  /** @type {(tracking: boolean, room: import('vitrine:xr-room').Room) => void} */
  #reportOnRoom(tracking, room) {
    const { overlay } = this.#setup;
    if (++this.#frames > FRAMES_TO_FIND_THE_ROOM && tracking !== this.#tracking) overlay.reportTracking((this.#tracking = tracking));
    if (this.#placed || !room.isPlaced()) return;
    this.#placed = true;
    this.#gaze?.cancel();
    this.#gaze = undefined;
    overlay.report('ar', { status: 'object-placed' });
  }
}
