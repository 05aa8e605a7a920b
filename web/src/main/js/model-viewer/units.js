// model-viewer ignores a number that has no unit or the wrong one, where the engine would take it for radians or metres.

/** @typedef {{ units: RegExp, otherwise: string }} Quantity */

/** @type {Quantity} */
export const ANGLE = { units: /[\d.](deg|rad|%)/, otherwise: 'auto' };

/** @type {Quantity} */
export const LENGTH = { units: /[\d.](m|cm|mm|%)/, otherwise: 'auto' };

/**
 * The camera's own distance, where `auto` is 105%.
 *
 * @type {Quantity}
 */
export const DISTANCE = { ...LENGTH, otherwise: '100%' };

/**
 * The values before the first comma. Spaces part them, but not within brackets.
 *
 * @param {string} written
 */
function termsOf(written) {
  const terms = [''];
  let depth = 0;
  for (const character of written) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth <= 0 && character === ',') break;
    if (depth <= 0 && /\s/.test(character)) terms.push('');
    else terms[terms.length - 1] += character;
  }
  return terms.filter(Boolean);
}

/** @type {(...quantities: Quantity[]) => (written: string | null) => string} */
export const withUnits = (...quantities) => (written) =>
  termsOf(written ?? '')
    .slice(0, quantities.length)
    .map((term, index) => (/\d/.test(term) && !quantities[index].units.test(term) ? quantities[index].otherwise : term))
    .join(' ');
