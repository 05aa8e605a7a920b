import type { ViewerProps } from './react.js';
import { type Hit, VitrineViewer } from './vitrine.js';

export type RGB = [number, number, number];
export type RGBA = [number, number, number, number];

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

  // These are accepted, and have no effect.
  static dracoDecoderLocation: string;
  static ktx2TranscoderLocation: string;
  static meshoptDecoderLocation: string;
  static lottieLoaderLocation: string;
  static modelCacheSize: number;
  registerEffectComposer(composer: unknown): void;
  unregisterEffectComposer(): void;
  registerRenderer(renderer: unknown): void;
  unregisterRenderer(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'model-viewer': ModelViewerElement;
  }
}

// @ts-ignore React's types need not be installed.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Record<'model-viewer', ViewerProps<ModelViewerElement>> {}
  }
}
