// The page's offline copy. It lists what the other parts have made, and so comes after them.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { dist, source } from '../paths.mjs';

const SCRIPT = 'service-worker.js';
const NEEDED = /^([^/]+|(decoders|effects|environments|thumbnails|workers)\/.+)\.(css|fx|hdr|html|js|svg|wasm|webp)$/;

export async function assemble() {
  const all = (await fs.readdir(dist(), { recursive: true })).map((name) => name.replaceAll(path.sep, '/'));
  const files = all.filter((name) => NEEDED.test(name) && name !== SCRIPT).sort();
  const digest = createHash('sha256');
  for (const name of files) digest.update(name).update(await fs.readFile(dist(name)));
  const site = { files: [...files, 'samples/index.json'], version: digest.digest('hex').slice(0, 16) };
  await build({
    entryPoints: [source('service-worker', SCRIPT)],
    outfile: dist(SCRIPT),
    define: { SITE: JSON.stringify(site) },
    bundle: true,
    minify: true,
    logLevel: 'error',
  });
}
