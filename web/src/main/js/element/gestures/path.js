/** @param {number} share */
const easeInOut = (share) => (share < 0.5 ? 2 * share ** 2 : 1 - 2 * (1 - share) ** 2);

/**
 * A path's value at a share of its whole time. A keyframe's `frames` is its part of that time.
 *
 * @type {(path: import('../../vitrine').Path, share: number) => number}
 */
export function valueAt({ initialValue, keyframes }, share) {
  let left = share * keyframes.reduce((sum, { frames }) => sum + frames, 0);
  let from = initialValue;
  for (const { frames, value, ease = easeInOut } of keyframes) {
    if (left < frames) return from + (value - from) * ease(left / frames);
    left -= frames;
    from = value;
  }
  return from;
}
