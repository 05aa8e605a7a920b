// vitrine.js, with the shaders and TeaVM's Wasm runtime in it, and the two builds of the engine.
import fs from 'node:fs/promises';
import path from 'node:path';
import { build, transform } from 'esbuild';
import { compiled, dist, project, source } from '../paths.mjs';

const SHADERS = project('viewer-core/src/main/resources/dev/vitrine/shaders');

async function shaderFiles() {
  const files = {};
  for (const name of await fs.readdir(SHADERS, { recursive: true })) {
    if (!path.extname(name)) continue;
    const text = await fs.readFile(path.join(SHADERS, name), 'utf8');
    files[name.replaceAll(path.sep, '/')] = text.replace(/ *\/\/.*/g, '').replace(/\n\s+/g, '\n');
  }
  return files;
}

const buildInputs = (movedFiles) => ({
  name: 'build-inputs',
  setup(bundler) {
    bundler.onResolve({ filter: /^vitrine:wasm-runtime$/ }, () => ({ path: compiled('wasm-runtime.js') }));
    bundler.onResolve({ filter: /^vitrine:shaders$/ }, () => ({ path: 'shaders', namespace: 'vitrine' }));
    bundler.onResolve({ filter: /^vitrine:moved-files$/ }, () => ({ path: 'moved-files', namespace: 'vitrine' }));
    bundler.onLoad({ filter: /^moved-files$/, namespace: 'vitrine' }, () => ({
      // Vite would turn a small file into a data URL, which cannot be a worker's script.
      contents: `export default {${movedFiles.map((name) => `'${name}': new URL('./${name}?no-inline', import.meta.url).href`)}}`,
    }));
    bundler.onLoad({ filter: /^shaders$/, namespace: 'vitrine' }, async () => ({
      contents: `export default ${JSON.stringify(await shaderFiles())}`,
    }));
    bundler.onLoad({ filter: /\.css$/ }, async (file) => {
      const { code } = await transform(await fs.readFile(file.path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code, loader: 'text' };
    });
  },
});

/** A bundler copies the `movedFiles`, and minifies for itself once it has read the comments meant for it. */
export function buildLoader(outfile, movedFiles = []) {
  return build({
    entryPoints: [source('js/vitrine.js')],
    outfile,
    bundle: true,
    minify: movedFiles.length === 0,
    format: 'esm',
    target: 'es2022',
    loader: { '.html': 'text' },
    external: ['node:*'],
    plugins: [buildInputs(movedFiles)],
    logLevel: 'error',
  });
}

export async function assemble() {
  await buildLoader(dist('vitrine.js'));
  const built = await fs.readdir(compiled());
  for (const engine of ['engine.wasm', 'engine.js'].filter((name) => built.includes(name))) {
    await fs.copyFile(compiled(engine), dist(engine));
  }
}
