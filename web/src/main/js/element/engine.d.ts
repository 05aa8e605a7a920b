// What the Java engine exports: EngineExports, and for each interface below that names one, its class.

import type { Hit, NodeInfo, Statistics } from '../vitrine';

type Bytes = Uint8Array<ArrayBuffer>;
type NormalSource = (positions: Bytes, corners: Bytes) => Uint8Array;
type Snapshot = () => Promise<Bytes>;
type Layout = { models: { url: string; placement: Float32Array }[] };
type Placer = (u: number, v: number, depth: number, facing: boolean) => void;

/** BrowserParts.Loader. */
export interface Parts {
  startWorker: typeof import('../parts/parts.js').startWorker;
  loadShaders(name: string): Promise<unknown>;
  openPainter(name: string, context: WebGL2RenderingContext, onChange: () => void): Promise<unknown>;
}

export interface EngineModule {
  start(parts: Parts, shaders: Record<string, string>, takeCanvas: () => HTMLCanvasElement, network: typeof import('./network.js').network): Engine;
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

/** The tracer's painter, as Stills.java answers. A failure comes as a code and a fault. */
export type StillLine = (request: { still: string; [more: string]: unknown }) => {
  bytes: Uint8Array<ArrayBuffer>;
  progress: number;
  last: number;
  code?: string;
  fault?: string;
};

/** ViewerApi. */
export interface Viewer {
  setConnected(connected: boolean): void;
  setAttribute(name: string, value: string | null): void;
  setReducedMotion(reduced: boolean): void;
  whenSettled(): Promise<void>;
  pathTracedSamples(): number;
  prepareStill(): Promise<StillLine>;
  currentCanvas(): HTMLCanvasElement;
  capture(width: number, height: number, use: (canvas: HTMLCanvasElement) => void): void;
  download(url: string): Promise<Bytes>;
  modelNumber(): number;
  loader(): Loader;
  camera(): Camera;
  animation(): Animation;
  model(): Model;
  materials(): Materials;
  immersion(): Immersion;
  newEffect(name: string, materials: string[] | null, reach: number, animated: boolean): Effect;
  removeEffect(name: string): void;
  newEffectImage(): EffectImage;
  plainEffectImage(rgb: number, cube: boolean): EffectImage;
  clearHotspots(): void;
  addHotspot(position: string | null, normal: string | null, surface: string | null, place: Placer): void;
  locateHotspot(index: number): { position: Vector; normal: Vector };
  placeHotspots(): void;
}

/** LoaderApi. */
export interface Loader {
  openUrl(url: string): void;
  setLayout(layout: Layout): void;
  openFiles(entries: [string, Blob][]): void;
  close(): void;
  resume(): void;
  selectModel(path: string): void;
  allowRemoteFiles(): void;
  availableModels(): string[];
  isLoaded(): boolean;
}

/** CameraApi. */
export interface Camera {
  orbit(): { theta: number; phi: number; radius: number };
  target(): Vector;
  fieldOfViewInDegrees(): number;
  fieldOfViewLimitsInDegrees(): [number, number];
  idealAspect(): number;
  frameAsModelViewer(): void;
  turn(radians: number): void;
  zoom(amount: number): void;
  aimAt(x: number, y: number, z: number): void;
  pivotAt(x: number, y: number, z: number): void;
  jumpToGoal(): void;
  turntable(): number;
  spin(radians: number): void;
  updateFraming(): Promise<void>;
  dimensions(): Vector;
  boundingBoxCenter(): Vector;
}

/** AnimationApi. */
export interface Animation {
  clips(): string[];
  play(repetitions: number, pingPong: boolean): void;
  pause(): void;
  seek(seconds: number): void;
  setTimeScale(scale: number): void;
  isPlaying(): boolean;
  time(): number;
  duration(): number;
  append(clip: number, repetitions: number, pingPong: boolean, time: number): void;
  fade(clip: number, from: number, to: number, seconds: number): void;
  warp(clip: number, from: number, to: number, seconds: number): void;
  detach(clip: number, seconds: number): void;
  playheads(): { clip: number; time: number; duration: number; running: boolean }[];
}

/** ModelApi. An index of -1 is no node. */
export interface Model {
  nodes(): NodeInfo[];
  meshOf(node: number): number;
  bakedShadows(): number[];
  variants(): string[];
  scenes(): string[];
  cameras(): string[];
  statistics(): Omit<Statistics, 'size'>;
  selected(): number;
  select(node: number): void;
  isHidden(node: number): boolean;
  setHidden(node: number, hidden: boolean): void;
  isolate(node: number): void;
  showAll(): void;
  focus(node: number): void;
  morphWeights(node: number): number[];
  setMorphWeight(node: number, target: number, weight: number): void;
  pick(u: number, v: number): (Omit<Hit, 'surface' | 'uv'> & { surface: number[]; uv: number[] }) | null;
  place(node: number, placement: Float32Array): void;
  project(x: number, y: number, z: number): Vector;
  downloaded(): Promise<void>;
  file(): Bytes;
  read(uri: string): Promise<Bytes>;
  exportUsdz(maxTextureSize: number, onWall: boolean): Promise<Bytes>;
}

/** ImmersionApi. */
export interface Immersion {
  context(): Promise<WebGL2RenderingContext>;
  begin(overCamera: boolean): void;
  end(): void;
  subject(): number[];
  setLight(panoramaUrl: string | null): void;
  frame(milliseconds: number, framebuffer: WebGLFramebuffer | null, width: number, height: number, picture: Float64Array): void;
}

/** EffectImageApi. */
export interface EffectImage {
  decode(texture: string, files: Uint8Array[], cube: boolean, srgb: boolean): Promise<void>;
}

/** EffectApi. */
export interface Effect {
  addPass(name: string, text: string, layers: Float32Array, wireframe: boolean, normals: NormalSource | null): void;
  addPicture(name: string, image: EffectImage, srgb: boolean, smooth: boolean, wrapU: number, wrapV: number): void;
  setValue(uniform: string, numbers: Float32Array): void;
  link(): Promise<void>;
  apply(): void;
  discardPass(text: string): void;
}

/** Eight-bit RGBA. */
export interface Preview {
  width: number;
  height: number;
  pixels: Bytes;
}

/** As SurfaceMessages describes it. The transform is five floats. */
export interface TextureUse {
  image: number;
  texCoord: number;
  magnify: number;
  minify: number;
  mipmap?: number;
  wrapU: number;
  wrapV: number;
  transform?: Uint8Array;
}

export interface Surface {
  name: string;
  coverage: number;
  doubleSided?: number;
  features: Record<string, number>;
  maps: Record<string, TextureUse>;
}

/** As Exporter describes them. */
export interface SaveOptions {
  text?: boolean;
  asShown?: boolean;
  nodes?: { node: number; placement: Float32Array }[];
  images?: Record<number, Uint8Array>;
}

/** ImageApi. */
export interface Image {
  paint(element: HTMLCanvasElement | HTMLVideoElement, width: number, height: number): void;
}

/** MaterialsApi. */
export interface Materials {
  count(): number;
  surface(material: number): Surface;
  setSurface(material: number, traits: Surface): void;
  value(material: number, name: string): number[];
  copy(material: number): number;
  variant(index: number): Int32Array;
  setVariant(index: number, name: string | null, materials: Int32Array): void;
  shown(): Int32Array;
  show(materials: Int32Array): void;
  imageAt(index: number): Image;
  newImage(name: string, file: Bytes | null, snapshot: Snapshot | null): Image;
  images(): { name: string; mimeType: string; width: number; height: number; bytes: Bytes; transcode(): Promise<Preview> }[];
  setValue(material: number, name: string, numbers: Float32Array): boolean;
  save(options: SaveOptions): Promise<Bytes>;
  setMap(material: number, map: string, image: Image, reading: TextureUse | null): Promise<void> | null;
  removeMap(material: number, map: string): Promise<void> | null;
}
