// A file for each part of web/parts.txt.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { inlineBoundsChecks } from '../inline-bounds-checks.mjs';
import { FETCHED_PARTS, PARTS } from '../part-list.mjs';
import { compiled, dist, source } from '../paths.mjs';
import { shadersModule } from './element.mjs';

/** Resolves 'vitrine:NAME' to what that part is made from. */
const partSources = {
  name: 'part-sources',
  setup(bundler) {
    bundler.onResolve({ filter: /^vitrine:/ }, ({ path }) => {
      const part = PARTS.find(({ name }) => path === `vitrine:${name}`);
      if (!part) return { errors: [{ text: `${path} is not in web/parts.txt` }] };
      if (part.kind === 'shaders') return { path: part.source, namespace: 'shaders' };
      if (part.kind === 'java' && part.runs === 'worker') return { path: part.name, namespace: 'worker-java' };
      return { path: part.kind === 'java' ? compiled(`${part.name}.js`) : source('js', part.source) };
    });
    bundler.onLoad({ filter: /./, namespace: 'worker-java' }, async ({ path }) => ({
      contents: inlineBoundsChecks(await readFile(compiled(`${path}.js`), 'utf8')),
    }));
    bundler.onLoad({ filter: /./, namespace: 'shaders' }, async ({ path }) => ({
      contents: await shadersModule(path),
    }));
  },
};

/** @param {import('../part-list.mjs').Part} part */
function entryOf({ name, runs, kind }) {
  if (runs === 'page') return `export ${kind === 'shaders' ? '{ default }' : '*'} from 'vitrine:${name}';`;
  if (kind === 'script') return `import 'vitrine:${name}';`;
  return `import { serve } from 'vitrine:${name}'; import { serveJava } from './parts/serve-java.js'; serveJava('${name}', serve);`;
}

/** @param {import('../part-list.mjs').Part} part */
function buildPart(part) {
  return build({
    stdin: { contents: entryOf(part), resolveDir: source('js') },
    outfile: dist(`${part.name}.js`),
    // A classic worker can load a script from another origin, and upstream's decoders are such scripts.
    format: part.runs === 'worker' ? 'iife' : 'esm',
    bundle: true,
    minify: true,
    target: 'es2022',
    loader: { '.css': 'text' },
    plugins: [partSources],
    logLevel: 'error',
  });
}

export async function assemble() {
  // The Java is absent from a first build with -Dparts.phase=none.
  const hasJava = PARTS.some(({ name, kind }) => kind === 'java' && existsSync(compiled(`${name}.js`)));
  await Promise.all(FETCHED_PARTS.filter(({ runs, kind }) => hasJava || (runs === 'worker' && kind === 'script')).map(buildPart));
}
