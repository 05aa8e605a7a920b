import { composeElement } from './compose.js';
import { Animation } from './features/animation.js';
import { AppendedAnimations } from './features/appended-animations.js';
import { Camera } from './features/camera.js';
import { Description } from './features/description.js';
import { Effects } from './features/effects.js';
import { Gestures } from './features/gestures.js';
import { Hotspots } from './features/hotspots.js';
import { Inspection } from './features/inspection.js';
import { Light } from './features/light.js';
import { Loading } from './features/loading.js';
import { Materials } from './features/materials.js';
import { Model } from './features/model.js';
import { Nodes } from './features/nodes.js';
import { PathTracing } from './features/path-tracing.js';
import { Picking } from './features/picking.js';
import { Picture } from './features/picture.js';
import { SceneGraph } from './features/scene-graph.js';
import { Usdz } from './features/usdz.js';
import { Visibility } from './features/visibility.js';
import { Xr } from './features/xr.js';

/** The API of `<vitrine-viewer>`, which docs/element.md describes. */
export const FEATURES = [
  Loading,
  Visibility,
  Description,
  Camera,
  Gestures,
  Light,
  PathTracing,
  Animation,
  AppendedAnimations,
  Model,
  Nodes,
  Materials,
  SceneGraph,
  Effects,
  Picking,
  Hotspots,
  Inspection,
  Picture,
  Usdz,
  Xr,
];

export class VitrineViewer extends composeElement(FEATURES) {}
