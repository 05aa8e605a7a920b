// Assembles web/target/dist. Each module in ./parts adds one part of the site.
import fs from 'node:fs/promises';
import { dist } from './paths.mjs';

await fs.mkdir(dist(), { recursive: true });
const parts = new URL('parts/', import.meta.url);
for (const name of (await fs.readdir(parts)).sort()) {
  const part = await import(new URL(name, parts).href);
  await part.assemble();
}
