const PERIOD_MILLISECONDS = 5000;
const SWAY_MILLISECONDS = 2600;

/**
 * Sways to the left, to the right and back, and rests, over and over.
 *
 * @param {(offset: number, resting: boolean) => void} show takes an offset from -1 to 1
 * @returns {() => void} stops it
 */
export function sway(show) {
  let stopped = false;
  let start = performance.now();

  function step() {
    if (stopped) return;
    const share = Math.min((performance.now() - start) / SWAY_MILLISECONDS, 1);
    const eased = share * share * (3 - 2 * share);
    show(share < 1 ? -Math.sin(2 * Math.PI * eased) : 0, share === 1);
    if (share < 1) requestAnimationFrame(step);
    else setTimeout(again, PERIOD_MILLISECONDS - SWAY_MILLISECONDS);
  }

  function again() {
    start = performance.now();
    step();
  }

  step();
  return () => (stopped = true);
}
