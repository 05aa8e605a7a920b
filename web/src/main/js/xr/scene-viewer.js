// Android's Scene Viewer: an app that downloads the model for itself.

const APP = 'scheme=https;package=com.google.android.googlequicksearchbox;action=android.intent.action.VIEW';

/** A phone without the app comes back to the page with this in its fragment. */
const NO_APP = 'no-scene-viewer';

/** @type {AbortController | undefined} */
let watching;

/**
 * The model's address, if the app can use it: it reads glTF alone, and nothing that only this page has.
 *
 * @param {HTMLElement} element
 */
export function addressForSceneViewer(element) {
  const src = element.getAttribute('src');
  if (!src || !URL.canParse(src, element.baseURI)) return null;
  const url = new URL(src, element.baseURI);
  url.hash = '';
  return /^https?:$/.test(url.protocol) && !/\.(zip|gz|stl|obj|ply|3mf)$/i.test(url.pathname) ? url : null;
}

/**
 * @param {HTMLElement} element
 * @param {() => void} onMissing
 */
export function openSceneViewer(element, onMissing) {
  const model = addressForSceneViewer(element);
  if (!model) throw new Error('Scene Viewer needs a glTF model with an http or https address.');
  // What the fragment holds already is kept, since a page may keep its state there.
  const fallback = new URL(location.href);
  fallback.hash += `${fallback.hash ? '&' : ''}${NO_APP}`;

  watching?.abort();
  watching = new AbortController();
  const cameBack = (/** @type {HashChangeEvent} */ { newURL }) => {
    if (!newURL.endsWith(NO_APP)) return;
    watching?.abort();
    history.back();
    onMissing();
  };
  addEventListener('hashchange', cameBack, { signal: watching.signal });

  const intent = `${APP};S.browser_fallback_url=${encodeURIComponent(fallback.href)};end;`;
  const href = `intent://arvr.google.com/scene-viewer/1.2?${parameters(element, model)}#Intent;${intent}`;
  Object.assign(document.createElement('a'), { href }).click();
}

/**
 * The model's own query is passed on, so that it can give `title`, `link` or `sound`.
 *
 * @type {(element: HTMLElement, model: URL) => URLSearchParams}
 */
function parameters(element, model) {
  const query = new URLSearchParams(model.search);
  for (const name of ['link', 'sound']) {
    const address = query.get(name);
    if (address && URL.canParse(address, element.baseURI)) query.set(name, new URL(address, element.baseURI).href);
  }
  query.set('file', model.href);
  query.set('mode', 'ar_preferred');
  if (!query.has('disable_occlusion')) query.set('disable_occlusion', 'true');
  if (element.getAttribute('ar-scale') === 'fixed') query.set('resizable', 'false');
  if (element.getAttribute('ar-placement') === 'wall') query.set('enable_vertical_placement', 'true');
  return query;
}
