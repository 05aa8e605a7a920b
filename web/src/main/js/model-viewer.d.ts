import { VitrineViewer } from './vitrine.js';

export class ModelViewerElement extends VitrineViewer {}

declare global {
  interface HTMLElementTagNameMap {
    'model-viewer': ModelViewerElement;
  }
}
