/// <reference types="webxr" />

/** RoomExports. Poses and projections are matrices, column by column. */
declare module 'vitrine:xr-room' {
  export interface Room {
    setScalable(scalable: boolean): void;
    addEye(pose: Float32Array, projection: Float32Array, x: number, y: number, width: number, height: number): void;
    addPointer(id: number, pose: Float32Array, pressed: boolean, hit: Float32Array | null): void;
    advance(milliseconds: number, head: Float32Array, gaze: Float32Array | null, subject: Float64Array): Float64Array;
    isPlaced(): boolean;
    relight(probe: Float32Array, harmonics: Float32Array, lamp: Float32Array): string | null;
  }

  export function newRoom(support: 'FLOOR' | 'WALL' | 'NONE', handheld: boolean, findsSurfaces: boolean, pixelRatio: number): Room;
}

// What TypeScript's own declarations lack: WebXR's lighting estimation, and client hints.

interface XRLightProbe {
  readonly probeSpace: XRSpace;
}

interface XRLightEstimate {
  readonly sphericalHarmonicsCoefficients: Float32Array;
  readonly primaryLightDirection: DOMPointReadOnly;
  readonly primaryLightIntensity: DOMPointReadOnly;
}

interface XRSession {
  requestLightProbe?(): Promise<XRLightProbe>;
}

interface XRFrame {
  getLightEstimate(probe: XRLightProbe): XRLightEstimate | null;
}

interface Navigator {
  readonly userAgentData?: { getHighEntropyValues(hints: string[]): Promise<{ formFactors?: string[] }> };
}
