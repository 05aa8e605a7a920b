// The page: its markup with the icons in it, its style sheet, its workers and editor, and page.js.
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { build } from 'esbuild';
import { compiled, dist, npmPackage, source } from '../paths.mjs';

const BUNDLE = { bundle: true, minify: true, target: 'es2022', logLevel: 'error' };
const WORKERS = ['validator.js', 'video.js'];
const LICENCES = {
  'editor-LICENSE.txt': '@codemirror/view/LICENSE',
  'qr-code-LICENSE.txt': 'uqr/LICENSE',
  'workers/gltf-validator-LICENSE.txt': 'gltf-validator/LICENSE',
  'workers/gltf-validator-NOTICES.txt': 'gltf-validator/NOTICES',
  'workers/mediabunny-LICENSE.txt': 'mediabunny/LICENSE',
};
const INCLUDE = /<!-- include (\S+) -->/g;

async function markup() {
  let text = await fs.readFile(source('page/index.html'), 'utf8');
  for (const [comment, name] of [...text.matchAll(INCLUDE)]) {
    const part = await fs.readFile(source('page', name), 'utf8');
    text = text.replace(comment, () => part);
  }
  return text.replace(/\n\s+/g, '\n');
}

export async function assemble() {
  await fs.writeFile(dist('index.html'), await markup());
  await fs.copyFile(source('page/icon.svg'), dist('icon.svg'));
  await fs.cp(source('page/thumbnails'), dist('thumbnails'), { recursive: true });
  await build({ ...BUNDLE, target: 'esnext', entryPoints: [source('page/css/page.css')], outfile: dist('page.css') });
  await build({ ...BUNDLE, entryPoints: WORKERS.map((name) => source('js/workers', name)), outdir: dist('workers') });
  await build({ ...BUNDLE, entryPoints: [source('js/editor/editor.js')], outfile: dist('editor.js') });
  await build({ ...BUNDLE, entryPoints: [source('js/qr/qr-code.js')], outfile: dist('qr-code.js') });
  for (const [name, from] of Object.entries(LICENCES)) await fs.copyFile(npmPackage(from), dist(name));
  // It is absent from a first build with -Dpage.phase=none.
  if (!existsSync(compiled('page.js'))) return;
  const contents = "import { main } from './page.js'; main([]);";
  await build({ ...BUNDLE, format: 'esm', stdin: { contents, resolveDir: compiled() }, outfile: dist('page.js') });
}
