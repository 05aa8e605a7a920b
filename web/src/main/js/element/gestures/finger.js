/**
 * What carries the slot of a scripted finger. It is made on first use.
 *
 * @type {(frame: HTMLElement, index: number) => HTMLElement}
 */
export function fingerIn(frame, index) {
  const name = `finger${index}`;
  const known = /** @type {HTMLElement | null} */ (frame.querySelector(`#${name}`));
  if (known) return known;
  const finger = Object.assign(document.createElement('div'), { id: name, ariaHidden: 'true' });
  Object.assign(finger.style, { position: 'absolute', inset: '0', opacity: '0', transition: 'opacity 0.3s', pointerEvents: 'none' });
  finger.append(Object.assign(document.createElement('slot'), { name }));
  return frame.appendChild(finger);
}
