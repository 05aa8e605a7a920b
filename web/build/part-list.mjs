// web/parts.txt, read and checked.
import fs from 'node:fs/promises';
import { project } from './paths.mjs';

const LINE = /^(?<name>[\w/-]+) +(?<runs>page|worker|inline) +(?<kind>java|script|shaders) +(?<source>\S+)$/;

/** @typedef {{ name: string, runs: 'page' | 'worker' | 'inline', kind: 'java' | 'script' | 'shaders', source: string }} Part */

/** @type {Part[]} */
export const PARTS = (await fs.readFile(project('web/parts.txt'), 'utf8'))
  .split(/\r?\n/)
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => {
    const part = LINE.exec(line)?.groups;
    if (!part) throw new Error(`web/parts.txt has a line that is not NAME RUNS KIND SOURCE: ${line}`);
    return part;
  });

/** The parts that are files of the site. */
export const FETCHED_PARTS = PARTS.filter(({ runs }) => runs !== 'inline');
