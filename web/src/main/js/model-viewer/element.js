import { composeElement } from '../element/compose.js';
import { FEATURES as SHARED } from '../element/element.js';
import { Animation } from './features/animation.js';
import { Camera } from './features/camera.js';
import { Events } from './features/events.js';
import { ExternalRenderer } from './features/external-renderer.js';
import { ExtraModels } from './features/extra-models.js';
import { Inert } from './features/inert.js';
import { Light } from './features/light.js';
import { Look } from './features/look.js';
import { Pivot } from './features/pivot.js';
import { Prompt } from './features/prompt.js';
import { QuickLook } from './features/quick-look.js';
import { SceneGraph } from './features/scene-graph.js';
import { Statics } from './features/statics.js';
import { Surfaces } from './features/surfaces.js';

/**
 * Where `<model-viewer>` differs from `<vitrine-viewer>`, or has more. docs/model-viewer.md describes it.
 *
 * @type {import('../element/compose.js').Feature[]}
 */
export const FEATURES = [
  Look,
  Events,
  Camera,
  Pivot,
  Prompt,
  Light,
  QuickLook,
  SceneGraph,
  ExtraModels,
  Animation,
  Surfaces,
  ExternalRenderer,
  Statics,
  Inert,
];

export class ModelViewerElement extends composeElement([...SHARED, ...FEATURES]) {}
