// effects.js and effect-compiler.js, which only those who call setEffect() download, and the gallery.
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { build } from 'esbuild';
import { compiled, dist, project, source } from '../paths.mjs';
import { shaderFiles } from './element.mjs';

const GLUE = project('viewer-core/src/main/resources/dev/vitrine/effect');
const BUNDLE = { bundle: true, minify: true, format: 'esm', target: 'es2022', logLevel: 'error' };

const buildInputs = {
  name: 'build-inputs',
  setup(bundler) {
    bundler.onResolve({ filter: /^vitrine:effect-linker$/ }, () => ({ path: compiled('effect-linker.js') }));
    bundler.onResolve({ filter: /^vitrine:effect-glue$/ }, () => ({ path: 'glue', namespace: 'vitrine' }));
    bundler.onLoad({ filter: /^glue$/, namespace: 'vitrine' }, async () => ({
      contents: `export default ${JSON.stringify(await shaderFiles(GLUE))}`,
    }));
  },
};

export async function assemble() {
  await fs.cp(source('effects'), dist('effects'), { recursive: true });
  // They are absent from a first build with -Deffects.phase=none.
  if (!existsSync(compiled('effect-compiler.js'))) return;
  await build({ ...BUNDLE, entryPoints: [source('js/effects/effects.js')], outfile: dist('effects.js'), plugins: [buildInputs] });
  await build({ ...BUNDLE, entryPoints: [compiled('effect-compiler.js')], outfile: dist('effect-compiler.js') });
}
