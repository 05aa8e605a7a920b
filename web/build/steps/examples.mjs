// examples/index.html: each example live, beside the very text that makes it.
import fs from 'node:fs/promises';
import { dist, source } from '../paths.mjs';

const EXAMPLE = /<!-- example -->\n(.*?)<!-- end -->/gs;

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export async function assemble() {
  await fs.cp(source('examples'), dist('examples'), { recursive: true });
  const page = await fs.readFile(source('examples/index.html'), 'utf8');
  const shown = (_, markup) => `<div class="live">\n${markup}</div>\n<pre tabindex="0"><code>${escape(markup)}</code></pre>`;
  await fs.writeFile(dist('examples/index.html'), page.replace(EXAMPLE, shown));
}
