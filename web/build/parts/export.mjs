// export.js and ktx2-preview.js, which only those who call exportScene() or a texture's preview() download.
import { build } from 'esbuild';
import { dist, source } from '../paths.mjs';

export async function assemble() {
  const entryPoints = { export: source('js/export/glb.js'), 'ktx2-preview': source('js/ktx2-preview.js') };
  await build({ entryPoints, outdir: dist(), bundle: true, minify: true, format: 'esm', logLevel: 'error' });
}
