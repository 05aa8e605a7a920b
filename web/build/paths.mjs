import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** @type {(folder: string) => (...names: string[]) => string} */
const under = (folder) => (...names) => path.join(root, folder, ...names);

export const project = under('.');
export const source = under('web/src/main');
export const compiled = under('web/target/teavm');
export const dist = under('web/target/dist');
export const npmPackage = under('node_modules');
