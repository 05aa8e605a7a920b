// Prints what the element's features declare, a line for each attribute, member and event. ApiTest reads it.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** What the site's build supplies is not needed to define a class. */
const blanks = {
  name: 'blanks',
  setup(bundler) {
    bundler.onResolve({ filter: /^vitrine:|\.(css|html)$/ }, ({ path }) => ({ path, namespace: 'blank' }));
    bundler.onLoad({ filter: /./, namespace: 'blank' }, () => ({ contents: 'module.exports = {}', loader: 'js' }));
  },
};

const { outputFiles } = await build({
  stdin: {
    contents: "export * from './element.js'; export * from './base.js';",
    resolveDir: fileURLToPath(new URL('../../main/js/element', import.meta.url)),
  },
  bundle: true,
  write: false,
  format: 'esm',
  define: { 'import.meta.url': JSON.stringify(import.meta.url) },
  plugins: [blanks],
});
const { FEATURES, ViewerBase } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

for (const feature of FEATURES) {
  const { attributes, events, prototype } = feature(ViewerBase);
  for (const [name, { kind, absent, shellOnly }] of Object.entries(attributes)) {
    console.log('attribute', name, kind, shellOnly ? 'shell' : 'engine', String(absent));
  }
  for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (!(name in ViewerBase.prototype)) console.log('member', name, set ? 'property' : get ? 'readonly' : 'method');
  }
  for (const name of events) console.log('event', name);
}
