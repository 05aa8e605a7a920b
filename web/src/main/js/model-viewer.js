import { defineElement } from './element/compose.js';
import { ModelViewerElement } from './model-viewer/element.js';

defineElement('model-viewer', ModelViewerElement);

export { ModelViewerElement };
