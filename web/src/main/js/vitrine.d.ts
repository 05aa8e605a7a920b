import './react.js';

/** Metres, in the model's space: what `camera-target` and a hotspot's `data-position` use. */
export interface Vector {
  x: number;
  y: number;
  z: number;
  /** In the syntax of the attributes, such as `1m 2m 3m`. */
  toString(): string;
}

export interface Point {
  x: number;
  y: number;
  z: number;
}

/** A node's index in `nodes`, or its name. */
export type NodeReference = number | string;

export interface NodeInfo {
  index: number;
  name: string;
  /** -1 for a node at the top. */
  parent: number;
  kind: 'mesh' | 'camera' | 'light' | 'joint' | 'group';
  /** Of its own mesh, with every instance. */
  triangles: number;
  /** One name for each morph target of its mesh. */
  morphTargets: string[];
}

export type Unit = 'um' | 'mm' | 'cm' | 'm' | 'in' | 'ft';
export type Axis = 'x' | 'y' | 'z' | '-x' | '-y' | '-z';

export interface Statistics {
  /** Of what shows now, as are `vertices` and `splats`. */
  triangles: number;
  vertices: number;
  splats: number;
  /** The highest degree of the splats' harmonics, from 0 to 3. */
  splatDegree: number;
  /** For one frame of the model, after equal meshes have been instanced. */
  drawCalls: number;
  /** The model's geometry and textures. */
  gpuBytes: number;
  size: Vector;
  /** How a file of another format is being read, as is `upAxis`. Both are empty for glTF. */
  unit: Unit | '';
  upAxis: Axis | '';
  generator: string;
  copyright: string;
  extensions: string[];
  /** Further facts that the file gives, such as its title and licence. */
  properties: Record<string, string>;
}

export interface ExportOptions {
  /** False gives glTF as text. */
  binary?: boolean;
  maxTextureSize?: number;
}

export interface Sampler {
  readonly name: string;
  /** These four are OpenGL's numbers, as in glTF. */
  readonly minFilter: number;
  readonly magFilter: number;
  readonly wrapS: number;
  readonly wrapT: number;
  readonly rotation: number;
  readonly scale: { u: number; v: number };
  readonly offset: { u: number; v: number };
  setMinFilter(filter: number): void;
  setMagFilter(filter: number): void;
  setWrapS(mode: number): void;
  setWrapT(mode: number): void;
  setRotation(rotation: number | null): void;
  setScale(scale: { u: number; v: number } | null): void;
  setOffset(offset: { u: number; v: number } | null): void;
}

export interface Image {
  name: string;
  readonly type: string;
  readonly uri: string | undefined;
  readonly bufferView: number | undefined;
  readonly element: HTMLCanvasElement | HTMLVideoElement | undefined;
  /** lottie-web's `AnimationItem`. */
  readonly animation: any;
  /** Shows what has been drawn on the canvas. */
  update(): void;
  /** The object URL of a PNG. */
  createThumbnail(width: number, height: number): Promise<string>;
}

export interface Texture {
  name: string;
  readonly source: Image;
  readonly sampler: Sampler;
}

export interface TextureSlot {
  readonly texture: Texture | null;
  setTexture(texture: Texture | null): void;
}

/** Each name can be read, and has a setter such as `setIor`. */
type Settable<Name extends string, Read, Given = Read> = { readonly [Key in Name]: Read } & {
  [Key in Name as `set${Capitalize<Key>}`]: (value: Given) => void;
};
type Slots<Name extends string> = { readonly [Key in Name as `${Key}Texture`]: TextureSlot };

export interface PBRMetallicRoughness
  extends Settable<'baseColorFactor', [number, number, number, number], readonly number[] | string>,
    Settable<'metallicFactor' | 'roughnessFactor', number>,
    Slots<'baseColor' | 'metallicRoughness'> {}

export interface Material
  extends Settable<'emissiveFactor' | 'sheenColorFactor' | 'attenuationColor' | 'specularColorFactor', [number, number, number], readonly number[] | string>,
    Settable<'emissiveStrength' | 'ior' | 'specularFactor' | 'sheenRoughnessFactor' | `anisotropy${'Strength' | 'Rotation'}`, number>,
    Settable<`clearcoat${'Factor' | 'RoughnessFactor' | 'NormalScale'}` | 'transmissionFactor' | 'thicknessFactor' | 'attenuationDistance', number>,
    Settable<`iridescence${'Factor' | 'Ior' | 'ThicknessMinimum' | 'ThicknessMaximum'}`, number>,
    Slots<'normal' | 'occlusion' | 'emissive' | `clearcoat${'' | 'Roughness' | 'Normal'}` | `sheen${'Color' | 'Roughness'}` | 'transmission'>,
    Slots<'thickness' | `specular${'' | 'Color'}` | `iridescence${'' | 'Thickness'}` | 'anisotropy'> {
  name: string;
  readonly index: number;
  readonly isActive: boolean;
  readonly isLoaded: boolean;
  readonly pbrMetallicRoughness: PBRMetallicRoughness;
  ensureLoaded(): Promise<void>;
  hasVariant(name: string): boolean;
  getAlphaMode(): 'OPAQUE' | 'MASK' | 'BLEND';
  setAlphaMode(mode: 'OPAQUE' | 'MASK' | 'BLEND'): void;
  getAlphaCutoff(): number;
  setAlphaCutoff(cutoff: number): void;
  getDoubleSided(): boolean;
  setDoubleSided(doubleSided: boolean): void;
}

export interface Model {
  readonly materials: readonly Material[];
  getMaterialByName(name: string): Material | null;
  hasVariant(name: string): boolean;
  createVariant(name: string): void;
  updateVariantName(name: string, newName: string): void;
  deleteVariant(name: string): void;
  setMaterialToVariant(material: number, variant: string): void;
  createMaterialInstanceForVariant(material: number, newName: string, variant: string, activate?: boolean): Material | null;
}

export interface MaterialInfo {
  index: number;
  name: string;
  /** Linear RGBA. */
  baseColor: [number, number, number, number];
  metallic: number;
  roughness: number;
  alphaMode: 'opaque' | 'mask' | 'blend';
  doubleSided: boolean;
  /** Such as `clearcoat` or `transmission`. */
  features: string[];
  /** From a map's name, such as `BaseColorMap`, to an index in `textures`. */
  maps: Record<string, number>;
}

export interface TextureInfo {
  index: number;
  name: string;
  mimeType: string;
  width: number;
  height: number;
  byteLength: number;
  /** The file as it is encoded. No browser shows `image/ktx2`. */
  blob(): Blob;
  /** A file that a browser can show: the same, or for KTX2 a PNG of at most 256 pixels a side. */
  preview(): Promise<Blob>;
}

export interface PhotoOptions {
  /** Up to 8192. With one side given the other keeps the element's shape, and with none the photo has the element's pixels. */
  width?: number;
  height?: number;
  /** By default, `path-tracing-samples`. */
  samples?: number;
  signal?: AbortSignal;
  /** Hears the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface Hit {
  position: Vector;
  normal: Vector;
  /** The corner of the triangle that is nearest to `position`, for snapping. */
  vertex: Vector;
  /** In the first set of texture coordinates, if the mesh has any. */
  uv: { u: number; v: number } | null;
  node: number;
  material: number;
  /** A value for a hotspot's `data-surface`, which keeps it on this spot while the model moves. */
  surface: string;
}

export interface ScreenPoint {
  /** CSS pixels from the element's top left corner. */
  x: number;
  y: number;
  /** Metres in front of the camera; negative behind it. */
  depth: number;
}

export interface HotspotInfo {
  position: Vector;
  normal: Vector;
  /** CSS pixels from the element's top left corner, and the depth. */
  canvasPosition: Vector;
  facingCamera: boolean;
}

/** A value over time. Each keyframe takes a share of the time in proportion to its `frames`. */
export interface Path {
  initialValue: number;
  keyframes: { frames: number; value: number; ease?: (share: number) => number }[];
}

/** In shares of the element's width and height. */
export interface Finger {
  x: Path;
  y: Path;
}

/** What a screen reader says of each view and of the controls, or the same as JSON. The property reads back as JSON. */
export type Phrases = string | Partial<Record<`${'' | 'upper-' | 'lower-'}${'front' | 'right' | 'back' | 'left'}` | 'interaction-prompt', string>>;

export type CameraChangeSource = 'user-interaction' | 'automatic' | 'none';

export interface RenderScale {
  reportedDpr: number;
  renderedDpr: number;
  minimumDpr: number;
  pixelWidth: number;
  pixelHeight: number;
  reason: '' | 'GPU throttling';
}

export type DebugView =
  | 'none'
  | 'wireframe'
  | 'normals'
  | 'uv'
  | 'base-color'
  | 'metallic'
  | 'roughness'
  | 'occlusion'
  | 'emissive'
  | 'alpha'
  | 'specular'
  | 'specular-color'
  | 'clearcoat'
  | 'clearcoat-roughness'
  | 'clearcoat-normals'
  | 'sheen-color'
  | 'sheen-roughness'
  | 'transmission'
  | 'thickness'
  | 'attenuation-color'
  | 'diffuse-transmission'
  | 'diffuse-transmission-color'
  | 'iridescence'
  | 'iridescence-thickness'
  | 'anisotropy'
  | 'anisotropy-direction';

export interface Problem {
  code: string;
  message: string;
}

/** Numbers as the shader has them, a matrix row by row. A CSS colour becomes linear RGB or RGBA. */
export type EffectValue = number | boolean | readonly number[] | string;

/** A file that `scripts/bake` wrote, parsed as JSON. */
export interface BakedEffect {
  format: 'vitrine-effect';
  version: number;
}

export type LayerPreset = 'Opaque' | 'Skybox' | 'Alpha' | 'Additive' | 'GUI' | 'Debug';
export type Comparison = 'Never' | 'Less' | 'Equal' | 'LessEqual' | 'Greater' | 'NotEqual' | 'GreaterEqual' | 'Always';
export type StencilOperation = 'Keep' | 'Zero' | 'Replace' | 'Invert' | `${'Increment' | 'Decrement'}${'' | 'Saturation'}`;
export type BlendOperation = 'Add' | 'Subtract' | 'ReverseSubtract' | 'Min' | 'Max';
export type BlendFactor =
  | 'Zero'
  | 'One'
  | 'SourceAlphaSaturate'
  | `${'' | 'Inverse'}${'Source' | 'Destination'}${'Color' | 'Alpha'}`;

/** How and when an effect is drawn. Presets apply first, then fields. What is not given stays as the material has it. */
export interface RenderLayer {
  layer?: LayerPreset;
  rasterizer?: 'CullBack' | 'CullFront' | 'None' | 'WireframeCullBack' | 'WireframeCullFront' | 'WireframeCullNone';
  blend?: 'Opaque' | 'AlphaBlend' | 'Additive' | 'Multiplicative' | 'NonPremultiplied';
  depthStencil?: 'None' | 'Read' | 'Write';
  /** Lower comes first. The presets have 0 to 5, and from 2 on surfaces are drawn back to front. */
  order?: number;
  fillMode?: 'Solid' | 'Wireframe';
  cullMode?: 'None' | 'Front' | 'Back';
  depthBias?: number;
  slopeScaledDepthBias?: number;
  blendEnable?: boolean;
  sourceBlendColor?: BlendFactor;
  destinationBlendColor?: BlendFactor;
  blendOperationColor?: BlendOperation;
  sourceBlendAlpha?: BlendFactor;
  destinationBlendAlpha?: BlendFactor;
  blendOperationAlpha?: BlendOperation;
  /** `All`, `None`, or some of `Red Green Blue Alpha`. */
  colorWriteChannels?: string;
  depthEnable?: boolean;
  depthWriteMask?: boolean;
  depthFunction?: Comparison;
  minDepth?: number;
  maxDepth?: number;
  stencilEnable?: boolean;
  stencilFunction?: Comparison;
  stencilReference?: number;
  stencilReadMask?: number;
  stencilWriteMask?: number;
  stencilFailOperation?: StencilOperation;
  stencilDepthFailOperation?: StencilOperation;
  stencilPassOperation?: StencilOperation;
}

export interface EffectOptions {
  /** A viewer has one effect under each name, and one without. On a material, an effect that lists it comes before one for all. */
  name?: string;
  /** The names of the materials that the effect replaces. By default all. */
  materials?: readonly string[];
  parameters?: Record<string, EffectValue>;
  /**
   * An image file or its URL for each texture; for a cube also six, in the order +X, -X, +Y, -Y, +Z, -Z.
   * One that is not given reads a map of the material, or white.
   */
  textures?: Record<string, Blob | string | readonly (Blob | string)[]>;
  /** One choice for each directive, such as `{ UseTexture: 'TEX' }`. By default its first. */
  directives?: Record<string, string>;
  /** Applies before the tags of each pass. */
  layer?: LayerPreset | RenderLayer;
  /** The source of each library effect, by the name that includes it. */
  libraries?: Record<string, string>;
}

export interface EffectParameter {
  name: string;
  /** As the source has it, such as `float3`, `vec3`, `int` or `float[4]`. */
  type: string;
  scalar: 'float' | 'int' | 'uint' | 'bool';
  /** One number for each component, even of a scalar. True is 1. */
  default: number[];
  /** From `[Range(min, max)]`. */
  range?: { min: number; max: number };
  /** From `[Color]`: the numbers are linear RGB or RGBA. */
  color: boolean;
}

/** A place in an effect. `line` and `column` count from 1, and are 0 where the problem has no place. */
export interface EffectProblem extends Problem {
  line: number;
  column: number;
  /** The text of that line. */
  sourceLine: string;
  /** The library that holds the line, or null for the effect itself. */
  library: string | null;
}

/** What `setEffect` rejects with. */
export interface EffectError extends Error, EffectProblem {}

/** All that controls for an effect need. */
export interface EffectInfo {
  parameters: EffectParameter[];
  textures: { name: string; cube?: true }[];
  /** To change `value`, call `setEffect` again: each variant is compiled once. */
  directives: { name: string; choices: string[]; value: string }[];
  warnings: EffectProblem[];
}

export type Easing = 'linear' | `${'sine' | 'quad' | 'cubic' | 'back' | 'elastic' | 'bounce'}-${'in' | 'out' | 'in-out'}`;

export interface Tween {
  /** Milliseconds. */
  duration?: number;
  /** By default `sine-in-out`. */
  easing?: Easing;
}

export interface XrStatus {
  /** `object-placed` is AR's alone. */
  status: 'not-presenting' | 'session-started' | 'object-placed' | 'failed';
  /** Why it has failed, and what to do. */
  message?: string;
}

export interface AppendOptions {
  /** From 0 to 1. A fade goes to the weight that the clip last had. */
  weight?: number;
  timeScale?: number;
  /** Seconds in which the weight rises from nothing; `true` is 1.25. */
  fade?: boolean | number;
  /** Seconds in which the speed moves to `timeScale`; `true` is 1.25. */
  warp?: boolean | number;
  /** With `false` a warp starts from a standstill. */
  relativeWarp?: boolean;
  repetitions?: number | null;
  pingpong?: boolean;
  /** Where in the clip to go, in seconds. */
  time?: number | null;
}

export interface VitrineViewerEventMap extends Omit<HTMLElementEventMap, 'error' | 'load' | 'loadstart' | 'progress' | 'play' | 'pause'> {
  loadstart: CustomEvent<{ name: string; local: boolean }>;
  progress: CustomEvent<{ totalProgress: number }>;
  warning: CustomEvent<Problem>;
  error: CustomEvent<Problem>;
  'before-render': CustomEvent;
  shape: CustomEvent;
  load: CustomEvent<{ url: string | null }>;
  'model-visibility': CustomEvent<{ visible: boolean }>;
  'poster-dismissed': CustomEvent;
  'camera-change': CustomEvent<{ source: CameraChangeSource }>;
  'interact-stopped': CustomEvent<{ source: CameraChangeSource }>;
  'environment-change': CustomEvent;
  /** A new picture is on screen: the moment to move an overlay. */
  render: CustomEvent;
  'render-scale': CustomEvent<RenderScale>;
  /** The picture has another number of path-traced samples: none, when real time returns. */
  refine: CustomEvent<{ samples: number; total: number }>;
  play: CustomEvent;
  pause: CustomEvent;
  loop: CustomEvent<{ count: number; clip: number }>;
  'append-animation': CustomEvent<null>;
  'detach-animation': CustomEvent<null>;
  'variant-applied': CustomEvent<null>;
  finished: CustomEvent;
  'ar-status': CustomEvent<XrStatus>;
  'ar-tracking': CustomEvent<{ status: 'tracking' | 'not-tracking' }>;
  'quick-look-button-tapped': CustomEvent;
  'vr-status': CustomEvent<XrStatus>;
  /** Sent to a hotspot. It does not bubble, so the viewer hears it only while it is captured. */
  'hotspot-visibility': CustomEvent<{ visible: boolean }>;
}

/** `<vitrine-viewer>`. Each attribute has a camelCase property. docs/element.md is the reference. */
export class VitrineViewer extends HTMLElement {
  // Loading
  src: string | null;
  alt: string | null;
  poster: string | null;
  loading: 'auto' | 'lazy' | 'eager';
  reveal: 'auto' | 'manual';
  withCredentials: boolean;
  progressive: boolean;
  acceptDrop: boolean;
  readonly loaded: boolean;
  readonly backend: 'wasm' | 'js' | undefined;
  readonly updateComplete: Promise<boolean>;
  readonly availableModels: string[];
  readonly modelIsVisible: boolean;
  a11y: Phrases | null;
  generateSchema: boolean;
  showPoster(): void;
  dismissPoster(): void;
  openFiles(files: File | Iterable<File> | Map<string, Blob> | Record<string, Blob>): void;
  selectModel(path: string): void;
  allowRemoteFiles(): void;
  whenSettled(): Promise<void>;

  // Camera
  cameraControls: boolean;
  cameraOrbit: string;
  cameraTarget: string;
  fieldOfView: string;
  minCameraOrbit: string;
  maxCameraOrbit: string;
  minFieldOfView: string;
  maxFieldOfView: string;
  autoRotate: boolean;
  autoRotateDelay: number;
  rotationPerSecond: string;
  disableZoom: boolean;
  disablePan: boolean;
  orbitSensitivity: number;
  zoomSensitivity: number;
  panSensitivity: number;
  /** Multiplies the three sensitivities. */
  inputSensitivity: number;
  interpolationDecay: number;
  interactionPromptThreshold: number;
  touchAction: 'none' | 'pan-x' | 'pan-y';
  interactionPrompt: 'auto' | 'none';
  orthographic: boolean;
  /** In `fly`, a drag looks around, and the wheel, W, A, S, D, Q and E move. */
  cameraMode: 'orbit' | 'fly';
  /** Looks through one of `availableCameras`. */
  cameraName: string | null;
  readonly availableCameras: string[];
  getCameraOrbit(): { theta: number; phi: number; radius: number; toString(): string };
  getCameraTarget(): Vector;
  getFieldOfView(): number;
  getMinimumFieldOfView(): number;
  getMaximumFieldOfView(): number;
  getIdealAspect(): number;
  /** In, or for negative steps out. */
  zoom(steps: number): void;
  resetInteractionPrompt(): void;
  /** Moves one or two fingers over the viewer, for so many milliseconds. */
  interact(duration: number, finger0: Finger, finger1?: Finger): void;
  jumpCameraToGoal(): void;
  updateFraming(): Promise<void>;
  /** How far `auto-rotate` has turned the model, in radians. */
  readonly turntableRotation: number;
  resetTurntableRotation(radians?: number): void;

  // Light
  environmentImage: string | null;
  skyboxImage: string | null;
  skyboxHeight: string;
  /** An angle about the vertical, such as `90deg`. */
  environmentRotation: string;
  exposure: number;
  toneMapping: 'neutral' | 'auto' | 'commerce' | 'aces' | 'agx' | 'reinhard' | 'cineon' | 'linear' | 'none';
  shadowIntensity: number;
  shadowSoftness: number;
  lightShadows: boolean;
  ambientOcclusion: boolean;
  minRenderScale: number;

  // Path tracing
  pathTracing: boolean;
  pathTracingSamples: number;
  /** The lens's diameter, as a share of the distance that is in focus. */
  cameraAperture: number;
  /** `auto`, a distance, or a point of the model. */
  cameraFocus: string;
  readonly pathTracedSamples: number;
  /** Traces the view as a PNG, with or without `path-tracing`. */
  toPhoto(options?: PhotoOptions): Promise<Blob>;

  // Animation
  autoplay: boolean;
  animationName: string | null;
  animationCrossfadeDuration: number;
  currentTime: number;
  timeScale: number;
  readonly availableAnimations: string[];
  readonly duration: number;
  readonly paused: boolean;
  play(options?: { repetitions?: number; pingpong?: boolean }): void;
  pause(): void;
  readonly appendedAnimations: string[];
  appendAnimation(name: string, options?: AppendOptions): void;
  detachAnimation(name: string, options?: { fade?: boolean | number }): void;

  // Model
  variantName: string | null;
  sceneName: string | null;
  orientation: string;
  scale: string;
  /** How a file that is not glTF is read. Null leaves it to the file and its format. */
  modelUnit: Unit | null;
  upAxis: Axis | null;
  pointSize: number;
  readonly availableVariants: string[];
  readonly availableScenes: string[];
  getDimensions(): Vector;
  getBoundingBoxCenter(): Vector;
  hasBakedShadow(): boolean;
  getStatistics(): Statistics | null;

  // Nodes. A node takes its descendants with it.
  /** In the file's order. The same array until another model loads. */
  readonly nodes: readonly NodeInfo[];
  /** The highlighted node's index, or null. */
  get selectedNode(): number | null;
  set selectedNode(node: NodeReference | null);
  setNodeHidden(node: NodeReference, hidden: boolean): void;
  /** Whether `setNodeHidden` or `isolateNode` has hidden this very node. */
  isNodeHidden(node: NodeReference): boolean;
  /** Hides all the others. */
  isolateNode(node: NodeReference): void;
  showAllNodes(): void;
  /** Moves the camera to fit a node, or with null the whole model. */
  focusNode(node: NodeReference | null): void;
  getMorphWeights(node: NodeReference): number[];
  setMorphWeight(node: NodeReference, target: number | string, weight: number): void;

  // Materials, each given by its index or its name.
  readonly materials: MaterialInfo[];
  readonly textures: TextureInfo[];
  /** A CSS colour, or linear RGB or RGBA. */
  setMaterialColor(material: number | string, color: string | number[]): void;
  /** Sets a value by the name that effects know it by, such as `Roughness`. */
  setMaterialValue(material: number | string, name: string, value: number | number[]): void;
  /** Replaces a map, by default `BaseColorMap`, with an image file or the image at a URL. */
  setMaterialTexture(material: number | string, image: Blob | string, map?: string): Promise<void>;

  // Effects. The site has a gallery: effects/dissolve.fx, wave.fx, toon.fx, x-ray.fx and clay.fx. Each needs no options.
  /**
   * Draws with an effect, given as source text or baked, on this model and on later ones. Null takes off the one that
   * `options.name` names, or else all.
   * Rejects with an `EffectError`, and leaves the picture as it was. The last call for a name wins: one that it overtakes resolves to null.
   */
  setEffect(source: string | BakedEffect | null, options?: EffectOptions): Promise<EffectInfo | null>;
  /**
   * Changes a value of the effect that `effect` names, or of the one without a name, with no recompile: at once, or over `duration`.
   * Throws if there is no such parameter.
   * The promise resolves when the value has arrived, or another has taken its place.
   */
  setEffectParameter(name: string, value: EffectValue, options?: Tween & { effect?: string }): Promise<void>;

  // Picking. Points are in the window's coordinates, as an event's clientX and clientY are.
  pick(x: number, y: number): Hit | null;
  positionAndNormalFromPoint(x: number, y: number): Pick<Hit, 'position' | 'normal' | 'uv'> | null;
  nodeFromPoint(x: number, y: number): NodeInfo | null;
  surfaceFromPoint(x: number, y: number): string | null;
  projectPoint(point: Point): ScreenPoint | null;
  updateHotspot(hotspot: { name: string; position?: string; normal?: string; surface?: string }): void;
  queryHotspot(name: string): HotspotInfo | null;

  // Inspection
  debugView: DebugView;
  showBounds: boolean;
  showSkeleton: boolean;
  showEdges: boolean;
  showGrid: boolean;
  showAxes: boolean;
  /** `"x y z d"`: cuts away every point whose dot product with the unit vector along x, y, z is above d metres. */
  sectionPlane: string | null;

  // AR and VR
  ar: boolean;
  /** Of `webxr`, `scene-viewer` and `quick-look`, the preferred first. */
  arModes: string;
  arScale: string;
  arPlacement: string;
  arUsdzMaxTextureSize: string;
  iosSrc: string | null;
  xrEnvironment: boolean;
  vr: boolean;
  readonly canActivateAR: boolean;
  readonly canActivateVR: boolean;
  /** Call it from a tap or a click. A failure is told by `ar-status`. */
  activateAR(): Promise<void>;
  activateVR(): Promise<void>;

  // Output
  toDataURL(type?: string, quality?: number): string;
  /** With only one of `width` and `height`, the other keeps the element's shape. */
  toBlob(options?: { mimeType?: string; qualityArgument?: number; width?: number; height?: number; idealAspect?: boolean }): Promise<Blob>;
  /** One GLB packed from the model's files, with the changes made to its materials. */
  /** The model as it now stands, for iOS Quick Look. The defaults are those of `ar-placement` and `ar-usdz-max-texture-size`. */
  toUSDZ(options?: { placement?: 'floor' | 'wall'; maxTextureSize?: number }): Promise<Blob>;
  exportScene(options?: ExportOptions): Promise<Blob>;
  /** Fetches the code behind `model` and the members after it. */
  enableSceneGraph(): Promise<void>;
  readonly model: Model | undefined;
  readonly originalGltfJson: Record<string, any> | null;
  materialFromPoint(x: number, y: number): Material | null;
  createTexture(uri: string, type?: string): Promise<Texture>;
  createLottieTexture(uri: string, quality?: number): Promise<Texture>;
  createCanvasTexture(): Texture;
  createVideoTexture(uri: string): Texture;
  /** The model file as it was opened, or the file that a URI in it stands for. */
  readFile(uri?: string): Promise<Blob>;

  addEventListener<K extends keyof VitrineViewerEventMap>(
    type: K,
    listener: (this: VitrineViewer, event: VitrineViewerEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'vitrine-viewer': VitrineViewer;
  }
}
