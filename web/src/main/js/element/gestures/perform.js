// What interact() does: it sends the viewer's controls the pointer events of one or two fingers.
import { fingerIn } from './finger.js';
import { valueAt } from './path.js';
import { claimCamera, FIRST_SCRIPTED_POINTER } from './scripted-motion.js';

/** After a stall, as in a hidden tab, the fingers carry on from where they were. */
const LONGEST_STEP_MILLISECONDS = 250;

/** @type {WeakMap<object, { running: boolean, release: () => void }>} */
const latest = new WeakMap();

/**
 * @param {import('../shell.js').Shell} shell
 * @param {number} duration
 * @param {import('../../vitrine').Finger[]} fingers
 */
export function perform(shell, duration, fingers) {
  if (!fingers.every((finger) => finger?.x?.keyframes && finger.y?.keyframes)) {
    throw new TypeError('interact() takes a duration and one or two fingers, each { x, y } of paths { initialValue, keyframes }.');
  }
  if (latest.get(shell)?.running) return console.warn('interact() is ignored, since the last gesture is still running.');
  latest.get(shell)?.release();

  let share = 0;
  let last = performance.now();
  const gesture = { running: true, release: claimCamera(shell, (source) => stop('pointercancel', source)) };
  latest.set(shell, gesture);

  /** @type {(type: string, source: string) => void} */
  function stop(type, source) {
    if (!gesture.running) return;
    gesture.running = false;
    touch(shell, fingers, type, share);
    shell.announce('interact-stopped', { source });
  }

  function step() {
    if (!shell.element.isConnected) stop('pointercancel', 'automatic');
    if (!gesture.running) return;
    const now = performance.now();
    share = duration > 0 ? Math.min(share + Math.min(now - last, LONGEST_STEP_MILLISECONDS) / duration, 1) : 1;
    last = now;
    touch(shell, fingers, 'pointermove', share);
    if (share < 1) requestAnimationFrame(step);
    else stop('pointerup', 'automatic');
  }

  touch(shell, fingers, 'pointerdown', 0);
  requestAnimationFrame(step);
}

/** @type {(shell: import('../shell.js').Shell, fingers: import('../../vitrine').Finger[], type: string, share: number) => void} */
function touch({ frame, surface }, fingers, type, share) {
  const { left, top, width, height } = surface.getBoundingClientRect();
  fingers.forEach((finger, index) => {
    const [x, y] = [valueAt(finger.x, share) * width, valueAt(finger.y, share) * height];
    const pressed = type === 'pointerdown' || type === 'pointermove';
    Object.assign(fingerIn(frame, index).style, { translate: `${x}px ${y}px`, opacity: pressed ? '1' : '0' });
    surface.dispatchEvent(new PointerEvent(type, { pointerId: FIRST_SCRIPTED_POINTER + index, pointerType: 'touch', clientX: left + x, clientY: top + y }));
  });
}
