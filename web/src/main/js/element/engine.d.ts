// What the Java engine exports: EngineExports and ViewerApi.

export interface EngineModule {
  start(siteUrl: string, shaders: Record<string, string>): Engine;
}

export interface Engine {
  attach(shell: import('./shell.js').Shell): Viewer;
  adoptDownload(url: string, response: Promise<Response>, abort: AbortController): void;
}

export interface Vector {
  x: number;
  y: number;
  z: number;
}

export interface Viewer {
  setConnected(connected: boolean): void;
  setAttribute(name: string, value: string | null): void;
  openUrl(url: string): void;
  openFiles(entries: [string, Blob][]): void;
  close(): void;
  resume(): void;
  selectModel(path: string): void;
  allowRemoteFiles(): void;
  availableModels(): string[];
  isLoaded(): boolean;
  whenSettled(): Promise<void>;
  currentCanvas(): HTMLCanvasElement;
  cameraOrbit(): { theta: number; phi: number; radius: number };
  cameraTarget(): Vector;
  fieldOfViewInDegrees(): number;
  jumpCameraToGoal(): void;
  updateFraming(): Promise<void>;
  dimensions(): Vector;
  boundingBoxCenter(): Vector;
  availableVariants(): string[];
  availableAnimations(): string[];
  play(repetitions: number, pingPong: boolean): void;
  pause(): void;
  seek(seconds: number): void;
  setTimeScale(scale: number): void;
  isPlaying(): boolean;
  time(): number;
  duration(): number;
}
