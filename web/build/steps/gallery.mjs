// The effects that the page offers, and that the package ships.
import fs from 'node:fs/promises';
import { dist, source } from '../paths.mjs';

export async function assemble() {
  await fs.cp(source('effects'), dist('effects'), { recursive: true });
}
