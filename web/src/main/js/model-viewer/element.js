import { composeElement } from '../element/compose.js';
import { FEATURES as SHARED } from '../element/element.js';

/**
 * Where `<model-viewer>` differs from `<vitrine-viewer>`, or has more. docs/model-viewer.md describes it.
 *
 * @type {import('../element/compose.js').Feature[]}
 */
export const FEATURES = [
];

export class ModelViewerElement extends composeElement([...SHARED, ...FEATURES]) {}
