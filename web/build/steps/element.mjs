// vitrine.js and model-viewer.js, each with the shaders and TeaVM's Wasm runtime in it, and the two builds of the engine.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { build, transform } from 'esbuild';
import { inlineBoundsChecks } from '../inline-bounds-checks.mjs';
import { minifyGlsl } from '../minify-glsl.mjs';
import { PARTS } from '../part-list.mjs';
import { compiled, dist, project, source } from '../paths.mjs';

export const ENTRIES = ['vitrine.js', 'model-viewer.js'];

const resources = (...names) => project('viewer-core/src/main/resources/dev/vitrine', ...names);

async function readShaders(folder) {
  const names = (await fs.readdir(folder, { recursive: true })).filter((name) => /\.(glsl|effect)$/.test(name));
  const read = async (name) => [name.replaceAll(path.sep, '/'), await fs.readFile(path.join(folder, name), 'utf8')];
  return Object.fromEntries(await Promise.all(names.map(read)));
}

/** The text of a module that gives the files of one of the core's shader folders by name. */
export async function shadersModule(folder) {
  const files = minifyGlsl(await readShaders(resources(folder)), Object.values(await readShaders(resources())));
  return `export default ${JSON.stringify(files)}`;
}

/**
 * What the loader knows of the parts. Bundlers copy each file that is named as a `new URL` beside the module. Their build has no
 * other use of `import.meta.url`, which webpack would replace with the path that the site was built at.
 */
function partsModule(movedFiles) {
  // Vite would turn a small file into a data URL, which cannot be a worker's script.
  const urls = movedFiles.map((name) => `'${name}': new URL('./${name}?no-inline', import.meta.url).href`);
  const javaWorkers = PARTS.filter(({ runs, kind }) => runs === 'worker' && kind === 'java').map(({ name }) => name);
  return `
    export const OWN_URL = ${movedFiles.length ? 'undefined' : 'import.meta.url'};
    export const bundledUrls = () => ({${urls}});
    export const JAVA_WORKERS = ${JSON.stringify(javaWorkers)};`;
}

/** TeaVM's runtime imports Node's file system, and modules whose names it computes. A user's bundler would warn of both. */
const withQuietImports = (runtime) =>
  runtime.replace(/import\("node:[^"]+"\)/g, 'undefined').replaceAll('import(', 'import(/* @vite-ignore */ /* webpackIgnore: true */');

const buildInputs = (movedFiles) => ({
  name: 'build-inputs',
  setup(bundler) {
    bundler.onResolve({ filter: /^vitrine:wasm-runtime$/ }, () => ({ path: compiled('wasm-runtime.js') }));
    bundler.onResolve({ filter: /^vitrine:shaders$/ }, () => ({ path: 'shaders', namespace: 'vitrine' }));
    bundler.onResolve({ filter: /^vitrine:parts$/ }, () => ({ path: 'parts', namespace: 'vitrine' }));
    bundler.onLoad({ filter: /wasm-runtime\.js$/ }, async (file) => ({ contents: withQuietImports(await fs.readFile(file.path, 'utf8')) }));
    bundler.onLoad({ filter: /^parts$/, namespace: 'vitrine' }, () => ({ contents: partsModule(movedFiles) }));
    bundler.onLoad({ filter: /^shaders$/, namespace: 'vitrine' }, async () => ({
      contents: await shadersModule('shaders'),
    }));
    bundler.onLoad({ filter: /\.css$/ }, async (file) => {
      const { code } = await transform(await fs.readFile(file.path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code, loader: 'text' };
    });
  },
});

/** Shrinking is slow, so the result is kept under the hash of its inputs. */
async function shrunk(module) {
  const bytes = await fs.readFile(module);
  const keepNames = Boolean(process.env.VITRINE_WASM_NAMES);
  const scripts = await fs.readdir(project('web/build/wasm'));
  const recipe = `${keepNames} ${await Promise.all(scripts.map((name) => fs.readFile(project('web/build/wasm', name))))}`;
  const result = compiled(`${createHash('sha256').update(bytes).update(recipe).digest('hex')}.wasm`);
  if (!existsSync(result)) {
    const { shrinkWasm } = await import('../wasm/shrink.mjs');
    await fs.writeFile(result, shrinkWasm(bytes, { keepNames }));
  }
  return result;
}

/** What every build of the elements has in common. `movedFiles` are those that a user's bundler is to copy. */
export const loaderOptions = (movedFiles = []) => ({
  bundle: true,
  format: 'esm',
  target: 'es2022',
  loader: { '.html': 'text' },
  plugins: [buildInputs(movedFiles)],
  logLevel: 'error',
});

export async function assemble() {
  await build({ ...loaderOptions(), entryPoints: ENTRIES.map((name) => source('js', name)), outdir: dist(), minify: true });
  const built = await fs.readdir(compiled());
  if (built.includes('engine.js')) await fs.writeFile(dist('engine.js'), inlineBoundsChecks(await fs.readFile(compiled('engine.js'), 'utf8')));
  if (built.includes('engine.wasm')) await fs.copyFile(await shrunk(compiled('engine.wasm')), dist('engine.wasm'));
}
