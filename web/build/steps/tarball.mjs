// The npm package in web/target: the element, its engine and parts, and its declarations. The page is no part of it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { FETCHED_PARTS } from '../part-list.mjs';
import { dist, project, source } from '../paths.mjs';
import { buildLoader } from './element.mjs';

const FETCHED = ['engine.wasm', 'engine.js', 'effects', 'decoders', ...FETCHED_PARTS.map(({ name }) => `${name}.js`)];

const staged = (...names) => project('web/target/package', ...names);

export async function assemble() {
  await fs.rm(staged(), { recursive: true, force: true });
  const fetched = FETCHED.filter((name) => existsSync(dist(name)));
  for (const name of fetched) await fs.cp(dist(name), staged('dist', name), { recursive: true });
  const code = (await fs.readdir(staged('dist'), { recursive: true })).filter((name) => /\.(js|wasm)$/.test(name));
  await buildLoader(staged('dist/for-bundlers.js'), code.map((name) => name.replaceAll(path.sep, '/')));
  await fs.copyFile(dist('vitrine.js'), staged('dist/vitrine.js'));
  await fs.copyFile(source('js/vitrine.d.ts'), staged('dist/vitrine.d.ts'));
  await fs.copyFile(project('LICENSE'), staged('LICENSE'));
  await fs.copyFile(project('docs/element.md'), staged('README.md'));

  const manifest = JSON.parse(await fs.readFile(project('package.json'), 'utf8'));
  await fs.writeFile(staged('package.json'), JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2));
  execSync('npm pack --silent --pack-destination ..', { cwd: staged() });
}
