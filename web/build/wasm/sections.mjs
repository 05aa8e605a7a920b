// Reads what Binaryen does not show of a module's binary form.

const HEADER_BYTES = 8;
const CUSTOM = 0;
const CODE = 10;

/** @param {Buffer} bytes */
function readerOf(bytes) {
  let at = 0;
  const number = () => (bytes[at++] & 127) + (bytes[at - 1] < 128 ? 0 : 128 * number());
  function sized() {
    const length = number();
    return bytes.subarray(at, (at += length));
  }
  return { number, sized, rest: () => bytes.subarray(at) };
}

/** A reader of each section of one kind. */
function* sectionsIn(binary, kind) {
  for (const reader = readerOf(Buffer.from(binary).subarray(HEADER_BYTES)); reader.rest().length > 0; ) {
    const [id, contents] = [reader.number(), reader.sized()];
    if (id === kind) yield readerOf(contents);
  }
}

/** The bytes of each function that a module defines. */
export function bodiesIn(binary) {
  const [code] = sectionsIn(binary, CODE);
  return Array.from({ length: code.number() }, code.sized);
}

export const customSectionsIn = (binary) => [...sectionsIn(binary, CUSTOM)].map(({ sized, rest }) => ({ name: String(sized()), bytes: rest() }));
