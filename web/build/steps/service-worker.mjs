// The page's offline copy. It lists what the other steps have made, and so comes after them.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { dist, source } from '../paths.mjs';

const SCRIPT = 'service-worker.js';
const OF_THE_PAGE = /^(?!examples\/|samples\/).+\.(css|fx|hdr|html|js|svg|wasm|webp)$/;
/** Every visit runs these. Any other script or module is fetched on first need. */
const FOR_EVERY_VISIT = ['vitrine.js', 'engine.wasm', 'engine.js', 'page.js'];
const LARGE_BYTES = 32 * 1024;

const isLargePart = (name, bytes) => /\.(js|wasm)$/.test(name) && !FOR_EVERY_VISIT.includes(name) && bytes.length > LARGE_BYTES;

export async function assemble() {
  const all = (await fs.readdir(dist(), { recursive: true })).map((name) => name.replaceAll(path.sep, '/'));
  const digest = createHash('sha256');
  const site = { files: ['samples/index.json'], largeParts: [] };
  for (const name of all.filter((each) => OF_THE_PAGE.test(each) && each !== SCRIPT).sort()) {
    const bytes = await fs.readFile(dist(name));
    digest.update(name).update(bytes);
    (isLargePart(name, bytes) ? site.largeParts : site.files).push(name);
  }
  await build({
    entryPoints: [source('service-worker', SCRIPT)],
    outfile: dist(SCRIPT),
    define: { SITE: JSON.stringify({ ...site, version: digest.digest('hex').slice(0, 16) }) },
    bundle: true,
    minify: true,
    logLevel: 'error',
  });
}
