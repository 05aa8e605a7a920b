// Assembles web/target/dist. Each module in ./steps adds some of the site, in the order of their names.
import fs from 'node:fs/promises';
import { dist } from './paths.mjs';

await fs.mkdir(dist(), { recursive: true });
const steps = new URL('steps/', import.meta.url);
for (const name of (await fs.readdir(steps)).sort()) {
  const step = await import(new URL(name, steps).href);
  await step.assemble();
}
