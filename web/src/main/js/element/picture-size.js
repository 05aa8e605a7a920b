/** The largest picture that is drawn or traced, on a side. */
const LONGEST_SIDE = 8192;

/**
 * The size of a picture of which one side is given, or both. A missing side keeps the element's shape.
 *
 * @type {(element: Element, width?: number, height?: number) => number[]}
 */
export function pictureSize(element, width, height) {
  const aspect = (element.clientWidth || 1) / (element.clientHeight || 1);
  const size = [width ?? Number(height) * aspect, height ?? Number(width) / aspect].map(Math.round);
  if (!size.every((side) => side >= 1 && side <= LONGEST_SIDE)) {
    throw new RangeError(`A picture cannot be ${size.join(' by ')} pixels. Keep each side between 1 and ${LONGEST_SIDE}.`);
  }
  return size;
}
