// Orders byte strings so that each stands soon after those that it shares most with, where gzip's window can still reach them.

/** The shortest repeat that gzip gains much by. */
const RUN = 4;

/** What lies this many bytes back counts for 1/e of what was just written. */
const REACH = 24000;

/** A run that more strings have is never far away, and says nothing of their kinship. */
const MOST_OWNERS = 200;

/** Runs added to the count of each string, so that the very short ones do not always come first. */
const BIAS = 30;

function runsOf(bytes) {
  const runs = new Set();
  for (let at = 0; at + RUN <= bytes.length; at++) runs.add(bytes.readUIntLE(at, RUN));
  return runs;
}

/**
 * @param {Buffer[]} strings
 * @param {number} fixed how many of the first keep their places
 * @returns {number[]} their indices
 */
export function similarOrder(strings, fixed) {
  const runs = strings.map(runsOf);
  const owners = new Map();
  runs.forEach((own, index) => own.forEach((run) => (owners.get(run) ?? owners.set(run, []).get(run)).push(index)));

  const shared = new Float64Array(strings.length);
  const lastWeight = new Map();
  const waiting = new Set(strings.keys());
  const order = [];
  let weight = 1;
  const kinship = (index) => shared[index] / (runs[index].size + BIAS);
  while (waiting.size > 0) {
    const next = order.length < fixed ? order.length : [...waiting].reduce((best, index) => (kinship(index) > kinship(best) ? index : best));
    waiting.delete(next);
    order.push(next);
    weight *= Math.exp(strings[next].length / REACH);
    for (const run of runs[next]) {
      const others = owners.get(run);
      const gain = (weight - (lastWeight.get(run) ?? 0)) / Math.sqrt(others.length);
      if (others.length <= MOST_OWNERS) others.forEach((index) => (shared[index] += gain));
      lastWeight.set(run, weight);
    }
  }
  return order;
}
