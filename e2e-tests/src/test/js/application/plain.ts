// The declarations, for a project that has no React.
import type { VitrineViewer } from 'vitrine-viewer';
import type { ModelViewerElement } from 'vitrine-viewer/model-viewer';

export const first: VitrineViewer = document.createElement('vitrine-viewer');
export const second: ModelViewerElement = document.createElement('model-viewer');

// @ts-expect-error It is a number.
second.exposure = 'bright';
