import { defineElement } from './element/compose.js';
import { ModelViewerElement } from './model-viewer/element.js';
import { ExtraModelElement } from './model-viewer/extra-model.js';

defineElement('extra-model', ExtraModelElement);
defineElement('model-viewer', ModelViewerElement);

export { ModelViewerElement };
