// export.js, which only those who call exportScene() download.
import { build } from 'esbuild';
import { dist, source } from '../paths.mjs';

export async function assemble() {
  await build({ entryPoints: [source('js/export.js')], outfile: dist('export.js'), minify: true, format: 'esm', logLevel: 'error' });
}
