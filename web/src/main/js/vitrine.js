import { VitrineViewer } from './element/element.js';

if (!customElements.get('vitrine-viewer')) customElements.define('vitrine-viewer', VitrineViewer);

export { VitrineViewer };
