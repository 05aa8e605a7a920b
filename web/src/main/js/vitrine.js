import { defineElement } from './element/compose.js';
import { VitrineViewer } from './element/element.js';

defineElement('vitrine-viewer', VitrineViewer);

export { VitrineViewer };
