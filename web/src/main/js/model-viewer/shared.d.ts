import type { ViewerBase } from '../element/base.js';
import type { VitrineViewer } from '../vitrine';

/** What a feature of `<model-viewer>` builds on: a class that has all the features of `<vitrine-viewer>`. */
export type Shared = Omit<typeof ViewerBase, 'prototype'> & (new () => ViewerBase & VitrineViewer);
