// Fails the type check where a member takes or gives something other than vitrine.d.ts says. ApiTest holds the names.
import type { FEATURES } from '../../main/js/element/element.js';
import type { VitrineViewer } from '../../main/js/vitrine';

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void ? All : never;
type Built = AllOf<InstanceType<ReturnType<(typeof FEATURES)[number]>>>;
type Members = Exclude<keyof Built & keyof VitrineViewer, keyof HTMLElement>;

declare const built: Built;
export const declared: Pick<VitrineViewer, Members> = built;
