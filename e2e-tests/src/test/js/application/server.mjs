// What a server does to render a page: it imports both entries where there is no DOM.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { VitrineViewer } from 'vitrine-viewer';
import { ModelViewerElement } from 'vitrine-viewer/model-viewer';

console.log(VitrineViewer.name, ModelViewerElement.name);
console.log(renderToString(createElement('model-viewer', { src: 'chair.glb', 'camera-controls': true })));
