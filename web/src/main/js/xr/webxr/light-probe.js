/** A new environment must be prefiltered, which is too much for every frame. */
const MILLISECONDS_BETWEEN_READINGS = 1000;

/** Reads a device's estimate of the light in its room. */
export class LightProbe {
  #lastRead = -Infinity;
  #probe;

  /**
   * Gives none where the device makes no estimate, or may not.
   *
   * @param {XRSession} session
   */
  static async of(session) {
    const probe = await session.requestLightProbe?.().catch(() => undefined);
    return probe && new LightProbe(probe);
  }

  /** @param {XRLightProbe} probe */
  constructor(probe) {
    this.#probe = probe;
  }

  /**
   * The URL of a new environment, if the light has changed.
   *
   * @type {(time: number, frame: XRFrame, space: XRReferenceSpace, room: import('vitrine:xr-room').Room) => string | null}
   */
  read(time, frame, space, room) {
    if (time - this.#lastRead < MILLISECONDS_BETWEEN_READINGS) return null;
    const estimate = frame.getLightEstimate(this.#probe);
    const pose = frame.getPose(this.#probe.probeSpace, space);
    if (!estimate || !pose) return null;
    this.#lastRead = time;
    const { sphericalHarmonicsCoefficients, primaryLightDirection: towards, primaryLightIntensity: color } = estimate;
    const lamp = Float32Array.of(towards.x, towards.y, towards.z, color.x, color.y, color.z);
    return room.relight(pose.transform.matrix, sphericalHarmonicsCoefficients, lamp);
  }
}
