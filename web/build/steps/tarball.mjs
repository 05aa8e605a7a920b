// The npm package in web/target: both elements, their engine and parts, and their declarations. The page is no part of it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { FETCHED_PARTS } from '../part-list.mjs';
import { dist, project, source } from '../paths.mjs';
import { ENTRIES, loaderOptions } from './element.mjs';

const FETCHED = ['engine.wasm', 'engine.js', 'effects', 'decoders', ...FETCHED_PARTS.map(({ name }) => `${name}.js`)];
const RELATIVE_IMPORT = /(?:from |import[ (])'(\.[^']+)'/g;

const staged = (...names) => project('web/target/package', ...names);

/**
 * The entries share a chunk, so that an application with both has one engine. They are not minified: a bundler does that for
 * itself, once it has read the comments meant for it.
 */
function buildForBundlers(movedFiles) {
  return build({
    ...loaderOptions(movedFiles),
    entryPoints: { 'for-bundlers': source('js/vitrine.js'), 'model-viewer-for-bundlers': source('js/model-viewer.js') },
    outdir: staged('dist'),
    splitting: true,
    chunkNames: 'shared-[hash]',
  });
}

/** Those of a module, and of all that they import. */
async function copyDeclarations(module) {
  const name = module.replace(/(\.js)?$/, '.d.ts');
  if (existsSync(staged('dist', name))) return;
  await fs.cp(source('js', name), staged('dist', name));
  for (const [, imported] of (await fs.readFile(source('js', name), 'utf8')).matchAll(RELATIVE_IMPORT)) {
    await copyDeclarations(path.join(path.dirname(name), imported));
  }
}

export async function assemble() {
  await fs.rm(staged(), { recursive: true, force: true });
  const fetched = FETCHED.filter((name) => existsSync(dist(name)));
  for (const name of fetched) await fs.cp(dist(name), staged('dist', name), { recursive: true });
  const code = (await fs.readdir(staged('dist'), { recursive: true })).filter((name) => /\.(js|wasm)$/.test(name));
  await buildForBundlers(code.map((name) => name.replaceAll(path.sep, '/')));
  for (const name of ENTRIES) {
    await fs.copyFile(dist(name), staged('dist', name));
    await copyDeclarations(name);
  }
  await fs.copyFile(project('LICENSE'), staged('LICENSE'));
  await fs.copyFile(project('docs/element.md'), staged('README.md'));

  const manifest = JSON.parse(await fs.readFile(project('package.json'), 'utf8'));
  await fs.writeFile(staged('package.json'), JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2));
  execSync('npm pack --silent --pack-destination ..', { cwd: staged() });
}
