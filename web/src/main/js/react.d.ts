// The tags for React 19, derived from the elements' own declarations. They ask nothing of a project that has no React.
// @ts-ignore React's types need not be installed.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { VitrineViewer, VitrineViewerEventMap } from './vitrine.js';

type Dashed<Name> = Name extends `${infer First}${infer Rest}` ? `${First extends Lowercase<First> ? '' : '-'}${Lowercase<First>}${Dashed<Rest>}` : '';

/** Unlike `extends`, this tells a readonly member from another. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IfSettable<Viewer, Name extends keyof Viewer> = Viewer[Name] extends Function
  ? never
  : Identical<Pick<Viewer, Name>, Readonly<Pick<Viewer, Name>>> extends true
    ? never
    : Name;

/** Each under the property's name and the attribute's. A number may be written as text, as it is in HTML. */
type Settings<Viewer> = {
  [Name in Exclude<keyof Viewer, keyof HTMLElement> as IfSettable<Viewer, Name> | Dashed<IfSettable<Viewer, Name>>]?:
    | Viewer[Name]
    | (Viewer[Name] extends number ? `${number}` : never)
    | undefined;
};

/** React listens to a custom element for exactly what follows `on`. */
type Listeners<Viewer, Events> = {
  [Name in keyof Events & string as Events[Name] extends CustomEvent ? `on${Name}` : never]?:
    | ((event: Events[Name] & { currentTarget: Viewer }) => void)
    | undefined;
};

/** React calls these only for images and media, so each is a mistake for its lower-case twin. */
type NeverCalled = 'onLoad' | 'onLoadStart' | 'onProgress' | 'onError' | 'onPlay' | 'onPause';

export type ViewerProps<Viewer, Events = VitrineViewerEventMap> = Omit<DetailedHTMLProps<HTMLAttributes<Viewer>, Viewer>, NeverCalled> &
  Settings<Viewer> &
  Listeners<Viewer, Events>;

// @ts-ignore As above.
declare module 'react' {
  namespace JSX {
    // Inherited, so that an application which has declared the tag for itself keeps its own.
    interface IntrinsicElements extends Record<'vitrine-viewer', ViewerProps<VitrineViewer>> {}
  }
}
