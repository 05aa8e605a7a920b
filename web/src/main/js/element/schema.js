// Describes a viewer's model to search engines, as https://schema.org/3DModel.

const WATCHED = { childList: true, subtree: true, attributeFilter: ['generate-schema', 'src', 'ios-src', 'alt', 'poster'] };

/** @type {(contentUrl: string, encodingFormat: string) => object} */
const file = (contentUrl, encodingFormat) => ({ '@type': 'MediaObject', contentUrl, encodingFormat });

/** @param {HTMLElement} element */
function schemaOf(element) {
  const read = (/** @type {string} */ name) => element.getAttribute(name) ?? undefined;
  const src = read('src') || element.querySelector('extra-model[src]')?.getAttribute('src');
  if (!src || !element.hasAttribute('generate-schema') || !element.isConnected) return null;
  const usdz = read('ios-src');
  const encoding = [file(src, /\.gltf($|[?#])/i.test(src) ? 'model/gltf+json' : 'model/gltf-binary')];
  if (usdz) encoding.push(file(usdz, 'model/vnd.usdz+zip'));
  return { '@context': 'http://schema.org/', '@type': '3DModel', image: read('poster'), name: read('alt'), encoding };
}

/**
 * Keeps a script in the page's head in step with the element, from now on.
 *
 * @param {HTMLElement} element
 */
export function keepSchema(element) {
  const script = Object.assign(document.createElement('script'), { type: 'application/ld+json' });
  const update = () => {
    const schema = schemaOf(element);
    if (!schema) return script.remove();
    script.textContent = JSON.stringify(schema);
    element.ownerDocument.head.append(script);
  };
  new MutationObserver(update).observe(element, WATCHED);
  // An element's box comes and goes with its place in the document.
  new ResizeObserver(update).observe(element);
  update();
}
