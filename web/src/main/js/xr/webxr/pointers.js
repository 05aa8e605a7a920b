/** A session's fingers, controllers and hands, and which of them are pressed. */
export class Pointers {
  /** @type {WeakMap<XRInputSource, { id: number, select: boolean, squeeze: boolean }>} */
  #states = new WeakMap();

  #count = 0;
  #handheld;
  #touches;

  /** @type {(session: XRSession, handheld: boolean) => Promise<Pointers>} */
  static async of(session, handheld) {
    const asked = handheld ? session.requestHitTestSourceForTransientInput?.({ profile: 'generic-touchscreen' }) : undefined;
    return new Pointers(session, handheld, await asked?.catch(() => undefined));
  }

  /**
   * @param {XRSession} session
   * @param {boolean} handheld
   * @param {XRTransientInputHitTestSource | undefined} touches finds the real surface under each finger
   */
  constructor(session, handheld, touches) {
    this.#handheld = handheld;
    this.#touches = touches;
    for (const action of /** @type {const} */ (['select', 'squeeze'])) {
      session.addEventListener(`${action}start`, ({ inputSource }) => (this.#stateOf(inputSource)[action] = true));
      session.addEventListener(`${action}end`, ({ inputSource }) => (this.#stateOf(inputSource)[action] = false));
    }
  }

  /** @type {(room: import('vitrine:xr-room').Room, frame: XRFrame, space: XRReferenceSpace) => void} */
  addTo(room, frame, space) {
    const touches = this.#touches ? frame.getHitTestResultsForTransientInput(this.#touches) : [];
    for (const source of frame.session.inputSources) {
      const pose = frame.getPose(this.#handheld ? source.targetRaySpace : (source.gripSpace ?? source.targetRaySpace), space);
      if (!pose) continue;
      const { id, select, squeeze } = this.#stateOf(source);
      const hit = touches.find(({ inputSource }) => inputSource === source)?.results[0]?.getPose(space);
      room.addPointer(id, pose.transform.matrix, select || squeeze, hit?.transform.matrix ?? null);
    }
  }

  /** @param {XRInputSource} source */
  #stateOf(source) {
    const state = this.#states.get(source) ?? { id: this.#count++, select: false, squeeze: false };
    this.#states.set(source, state);
    return state;
  }
}
