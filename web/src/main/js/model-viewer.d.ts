import type { ViewerProps } from './react.js';
import { VitrineViewer } from './vitrine.js';

export class ModelViewerElement extends VitrineViewer {}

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
