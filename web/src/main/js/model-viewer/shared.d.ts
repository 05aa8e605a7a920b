import type { ViewerBase } from '../element/base.js';
import type { SaveOptions } from '../element/engine';
import type { Animation } from '../element/features/animation.js';
import type { AppendedAnimations } from '../element/features/appended-animations.js';
import type { REFRESH_HOTSPOTS } from '../element/features/hotspots.js';
import type { GRAPH, Graph } from '../element/features/scene-graph.js';
import type { VitrineViewer } from '../vitrine';
import type { SHARES, Share } from './features/extra-models.js';
import type { SAVE_OPTIONS } from './features/scene-graph.js';

/** What a feature of `<model-viewer>` builds on: a class that has all the features of `<vitrine-viewer>`. */
export type Shared = Omit<typeof ViewerBase, 'prototype'> & (new () => ViewerBase & VitrineViewer);

/** The same with `SceneGraph`, which `ExtraModels` builds on. */
export type WithGraph = Omit<typeof ViewerBase, 'prototype'> &
  (new () => InstanceType<Shared> & { [GRAPH]: Graph; get [SAVE_OPTIONS](): SaveOptions; [REFRESH_HOTSPOTS](): void });

/** The same with `ExtraModels`. */
export type Assembled = Omit<typeof ViewerBase, 'prototype'> & (new () => InstanceType<Shared> & { readonly [SHARES]: Share[] });

/** The same, with the members that `Animation` overrides as the accessors that they are. */
export type Animated = Omit<typeof ViewerBase, 'prototype'> &
  (new () => InstanceType<ReturnType<typeof Animation>> &
    InstanceType<ReturnType<typeof AppendedAnimations>> &
    Pick<VitrineViewer, 'animationCrossfadeDuration'> & { readonly [SHARES]: Share[] });
