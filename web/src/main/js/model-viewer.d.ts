import type { ViewerProps } from './react.js';
import { type AppendOptions, type ExportOptions, type Hit, type Model, VitrineViewer } from './vitrine.js';

export type RGB = [number, number, number];
export type RGBA = [number, number, number, number];

/** Draws in the viewer's place, from its camera. */
export interface ExternalRenderer {
  /** Called for each `src`. The model is framed as a sphere about the origin. */
  load(onProgress: (share: number) => void): Promise<{ framedRadius: number; fieldOfViewAspect: number }>;
  /** Both are by columns, and `viewMatrix` leads from the camera's space to the model's. */
  render(camera: { viewMatrix: number[]; projectionMatrix: number[] }): void;
  /** In the device's pixels. */
  resize(width: number, height: number): void;
}

export interface PlayOptions {
  repetitions?: number;
  pingpong?: boolean;
  /** Of one model alone: 0 is the first, and the extra models follow. */
  modelIndex?: number;
}

/** A child of `<model-viewer>` that adds a model to its scene. */
export interface ExtraModelElement extends HTMLElement {
  src: string | null;
  offset: string | null;
  orientation: string | null;
  scale: string | null;
  background: boolean;
  model?: Model;
}

/** docs/model-viewer.md says where it behaves otherwise than `<vitrine-viewer>`. */
export class ModelViewerElement extends VitrineViewer {
  static readonly is: string;
  /** The `min-render-scale` of every viewer that has none of its own. */
  static minimumRenderScale: number;
  /** Changes the address of each model, environment and side file before it is fetched. */
  static mapURLs(callback: (url: string) => string): void;

  /** A `blob:` URL of what `toUSDZ()` gives. Revoke it once it has been used. */
  prepareUSDZ(): Promise<string>;
  disableTap: boolean;
  interactionPromptStyle: 'wiggle' | 'basic';
  positionAndNormalFromPoint(x: number, y: number): (Pick<Hit, 'position' | 'normal' | 'uv'> & { modelIndex: number }) | null;
  registerRenderer(renderer: ExternalRenderer): void;
  unregisterRenderer(): void;
  readonly extraModels: Model[];
  play(options?: PlayOptions): void;
  pause(options?: { modelIndex?: number }): void;
  appendAnimation(name: string, options?: AppendOptions & { modelIndex?: number }): void;
  detachAnimation(name: string, options?: { fade?: boolean | number; modelIndex?: number }): void;
  /** The other options of model-viewer are accepted, and have no effect. */
  exportScene(options?: ExportOptions & Partial<Record<'trs' | 'onlyVisible' | 'includeCustomExtensions' | 'forceIndices', boolean>>): Promise<Blob>;

  // These are accepted, and have no effect.
  static dracoDecoderLocation: string;
  static ktx2TranscoderLocation: string;
  static meshoptDecoderLocation: string;
  static lottieLoaderLocation: string;
  static modelCacheSize: number;
  registerEffectComposer(composer: unknown): void;
  unregisterEffectComposer(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'model-viewer': ModelViewerElement;
    'extra-model': ExtraModelElement;
  }
}

// @ts-ignore React's types need not be installed.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Record<'model-viewer', ViewerProps<ModelViewerElement>>, Record<'extra-model', ViewerProps<ExtraModelElement, {}>> {}
    interface IntrinsicElements extends Record<'extra-model', ViewerProps<ExtraModelElement, {}>> {}
  }
}
